import sys

import jwt

keys, token = sys.argv[1:]
key = jwt.PyJWKClient(keys).get_signing_key_from_jwt(token)
print(jwt.decode(token, key, algorithms=["ES256"], options={"require": ["exp"]})["usuario_login"])
