package main

import (
	"encoding/json"
	"fmt"
	"log"
	"net/http"
	"os"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func main() {
	answer, err := http.Get(os.Args[1])
	check(err)
	var keys jose.JSONWebKeySet
	check(json.NewDecoder(answer.Body).Decode(&keys))

	token, err := jwt.ParseSigned(os.Args[2], []jose.SignatureAlgorithm{jose.ES256})
	check(err)
	var claims struct {
		jwt.Claims
		Login string `json:"usuario_login"`
	}
	check(token.Claims(keys, &claims))
	check(claims.Validate(jwt.Expected{}))
	fmt.Println(claims.Login)
}
