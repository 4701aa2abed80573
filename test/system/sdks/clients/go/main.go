package main

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"net/http"
	"os"
	"reflect"
	"slices"
	"strings"

	"example/registro"
)

func ptr[T any](value T) *T { return &value }

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func expect(holds bool, body []byte) {
	if !holds {
		log.Panicf("unexpected answer: %s", body)
	}
}

func withKey(setting string) registro.RequestEditorFn {
	return func(_ context.Context, request *http.Request) error {
		request.Header.Set("Authorization", "Bearer "+os.Getenv(setting))
		request.Header.Set("Prefer", "errors=detailed")
		return nil
	}
}

func main() {
	ctx := context.Background()
	api := must(registro.NewClientWithResponses(os.Getenv("API_URL")))
	driver := registro.RegisterRequest{
		UsuarioLogin:             "go",
		UsuarioCorreo:            "muñoz.go@example.com",
		UsuarioPassword:          "volcan-de-agua-77",
		UsuarioNombre:            "José",
		UsuarioApellido:          "Muñoz",
		DepartamentoId:           5,
		UsuarioNit:               ptr("4567891-K"),
		PoseeLicencia:            ptr(true),
		LicenciaTipo:             ptr[int32](3),
		LicenciaNumero:           ptr("3012457890101"),
		LicenciaFechaVencimiento: ptr("2040-01-15"),
	}

	created := must(api.RegisterUserWithResponse(ctx, nil, driver))
	expect(created.JSON201 != nil, created.Body)
	bearer := func(_ context.Context, request *http.Request) error {
		request.Header.Set("Authorization", "Bearer "+created.JSON201.Token)
		return nil
	}

	me := must(api.GetMeWithResponse(ctx, bearer))
	expect(me.JSON200.UsuarioApellido == "Muñoz", me.Body)
	expect(me.JSON200.Licencia.LicenciaFechaVencimiento.String() == "2040-01-15", me.Body)

	phone := ptr("5555 0199")
	changed := must(api.UpdateMeWithResponse(ctx, nil, registro.UpdateAccountRequest{UsuarioCelular: phone}, bearer))
	me.JSON200.UsuarioCelular = phone
	me.JSON200.Version++
	expect(reflect.DeepEqual(changed.JSON200, me.JSON200), changed.Body)

	// This service has no mail server.
	retried := must(api.RetryMailWithResponse(ctx, withKey("ADMIN_TOKEN")))
	expect(retried.JSON409 != nil && *retried.JSON409.Code == "no_mail_server", retried.Body)

	short := driver
	short.UsuarioPassword = "corta"
	invalid := must(api.RegisterUserWithResponse(ctx, nil, short))
	expect(invalid.JSON400 != nil && (*invalid.JSON400.Details)[0].Field == "usuarioPassword", invalid.Body)

	taken := must(api.RegisterUserWithResponse(ctx, nil, driver))
	expect(taken.JSON409 != nil && taken.JSON409.Error == "Login o correo ya registrado", taken.Body)

	key := withKey("API_KEY")
	var logins []string
	query := registro.ListLicensesParams{Estado: ptr("vencida"), Limit: ptr[int32](2)}
	for more := true; more; more = query.Cursor != nil {
		page := must(api.ListLicensesWithResponse(ctx, &query, key))
		expect(page.JSON200 != nil, page.Body)
		for _, license := range page.JSON200.Licencias {
			logins = append(logins, license.UsuarioLogin)
		}
		query.Cursor = page.JSON200.Siguiente
	}
	expect(strings.Join(logins, " ") == "late1 late2 late3", []byte(strings.Join(logins, " ")))

	missing := must(api.GetUserWithResponse(ctx, 999, key))
	expect(missing.JSON404 != nil && *missing.JSON404.Code == "user_not_found", missing.Body)

	employee := keepEmployee(ctx, api)
	keepPapers(ctx, api, employee)
	mergeAndDownload(ctx, api, employee, driver)
	acceptAndUndo(ctx, api, me.JSON200.UsuarioId)
}

func acceptAndUndo(ctx context.Context, api *registro.ClientWithResponses, holder int32) {
	key := withKey("WRITING_KEY")
	openReviews := func(count int) []registro.Review {
		page := must(api.ListReviewsWithResponse(ctx, &registro.ListReviewsParams{UsuarioId: &holder}, key))
		expect(page.JSON200 != nil && len(page.JSON200.Revisiones) == count, page.Body)
		return page.JSON200.Revisiones
	}

	began := registro.AcceptReviewRequest{VigenteDesde: ptr("2025-01-10"), LicenciaFechaVencimiento: ptr("2030-01-15")}
	accepted := must(api.AcceptReviewWithResponse(ctx, openReviews(1)[0].RevisionId, began, key))
	expect(accepted.StatusCode() == 204, accepted.Body)
	openReviews(0)
	history := must(api.ListLicenseHistoryWithResponse(ctx, holder, nil, key))
	entry := history.JSON200.Entradas[0]
	expect(entry.VigenteDesde != nil && entry.VigenteDesde.String() == "2025-01-10", history.Body)

	reason := registro.UndoRequest{Motivo: "Era de otro piloto"}
	undone := must(api.UndoLicenseEntryWithResponse(ctx, holder, entry.Id, reason, key))
	expect(undone.StatusCode() == 204, undone.Body)
	openReviews(1)
	again := must(api.UndoLicenseEntryWithResponse(ctx, holder, entry.Id, reason, key))
	expect(again.JSON409 != nil && *again.JSON409.Code == "already_undone", again.Body)
}

func keepEmployee(ctx context.Context, api *registro.ClientWithResponses) int32 {
	key, expiry := withKey("WRITING_KEY"), ptr(os.Getenv("EXPIRY"))
	hired := must(api.PutEmployeeWithResponse(ctx, "007-go", nil, registro.EmployeeRequest{
		UsuarioNombre:            "Luis",
		UsuarioApellido:          "Coy",
		DepartamentoId:           5,
		PoseeLicencia:            ptr(true),
		LicenciaTipo:             ptr[int32](2),
		LicenciaNumero:           ptr("77"),
		LicenciaFechaVencimiento: expiry,
	}, key))
	expect(hired.JSON201 != nil && *hired.JSON201.CodigoEmpleado == "007-go", hired.Body)
	id := hired.JSON201.UsuarioId

	verdict := must(api.GetEligibilityWithResponse(ctx, id, &registro.GetEligibilityParams{LicenciaTipo: &[]int32{1, 2}}, key))
	expect(verdict.JSON200 != nil && verdict.JSON200.PuedeConducir, verdict.Body)
	verdict = must(api.GetEligibilityWithResponse(ctx, id, &registro.GetEligibilityParams{LicenciaTipo: &[]int32{4}}, key))
	expect(verdict.JSON200 != nil && verdict.JSON200.Motivo == "sin_licencia", verdict.Body)

	asRead := &registro.UpdateUserParams{IfMatch: ptr(fmt.Sprintf(`"%d"`, hired.JSON201.Version))}
	first := must(api.UpdateUserWithResponse(ctx, id, asRead, registro.UpdateUserRequest{UsuarioCelular: ptr("5555 0101")}, key))
	expect(first.JSON200 != nil, first.Body)
	second := must(api.UpdateUserWithResponse(ctx, id, asRead, registro.UpdateUserRequest{UsuarioCelular: ptr("5555 0102")}, key))
	expect(second.JSON412 != nil && *second.JSON412.Code == "stale", second.Body)

	photo := must(os.ReadFile("card.png"))
	card := registro.ManagedLicenseRequest{LicenciaTipo: 2, LicenciaNumero: "77", LicenciaFechaVencimiento: expiry, Foto: &photo}
	saved := must(api.ReplaceUserLicenseWithResponse(ctx, id, hired.JSON201.Licencias[0].LicenciaId, nil, card, key))
	expect(saved.JSON200 != nil && saved.JSON200.FotoId != nil, saved.Body)
	return id
}

func keepPapers(ctx context.Context, api *registro.ClientWithResponses, id int32) {
	admin, key := withKey("ADMIN_TOKEN"), withKey("WRITING_KEY")
	expectBars := func(wanted string) {
		answer := must(api.GetEmployeeEligibilityWithResponse(ctx, "007-go", nil, withKey("API_KEY")))
		causes := ""
		for _, cause := range answer.JSON200.Impedimentos {
			causes += cause.Texto
		}
		expect(causes == wanted && answer.JSON200.PuedeConducir == (wanted == ""), answer.Body)
	}

	kind := must(api.AddPaperTypeWithResponse(ctx, registro.PaperTypeRequest{Nombre: "Salud go"}, admin)).JSON201.Id
	job := must(api.AddJobWithResponse(ctx, registro.JobRequest{Nombre: "Piloto go"}, admin)).JSON201.Id
	must(api.AddRequirementWithResponse(ctx, registro.RequirementRequest{PapelTipo: &kind, PuestoId: &job}, admin))
	must(api.UpdateUserWithResponse(ctx, id, nil, registro.UpdateUserRequest{PuestoId: &job}, key))
	// A nil field keeps its value.
	must(api.UpdateUserWithResponse(ctx, id, nil, registro.UpdateUserRequest{UsuarioCelular: ptr("5555 0103")}, key))
	employee := registro.EmployeeRequest{UsuarioNombre: "Luis", UsuarioApellido: "Coy", DepartamentoId: 5}
	synced := must(api.PutEmployeeWithResponse(ctx, "007-go", nil, employee, key))
	expect(synced.JSON200 != nil && reflect.DeepEqual(synced.JSON200.PuestoId, &job), synced.Body)
	expectBars("Salud go: falta")

	pdf := must(os.ReadFile("paper.pdf"))
	dated := registro.ManagedPaperRequest{PapelTipo: kind, PapelFechaVencimiento: ptr(os.Getenv("EXPIRY"))}
	whole := dated
	whole.PapelNumero, whole.Archivos = ptr("TS-1"), &registro.Files{pdf}
	entered := must(api.AddUserPaperWithResponse(ctx, id, whole, key))
	expect(entered.JSON201 != nil, entered.Body)
	expectBars("")
	dated.PapelConfirmado = ptr(true)
	paper := must(api.ReplaceUserPaperWithResponse(ctx, id, entered.JSON201.PapelId, nil, dated, key))
	expect(paper.JSON200 != nil && reflect.DeepEqual(paper.JSON200.PapelNumero, whole.PapelNumero), paper.Body)
	file := must(api.GetPhotoWithResponse(ctx, paper.JSON200.Archivos[0].FotoId, admin))
	expect(bytes.Equal(file.Body, pdf), file.Body)

	hold := must(api.AddHoldWithResponse(ctx, id, registro.HoldRequest{Motivo: "Accidente"}, admin))
	expectBars("Tiene una suspensión")
	must(api.LiftHoldWithResponse(ctx, id, hold.JSON201.Id, admin))
	expectBars("")
}

func mergeAndDownload(ctx context.Context, api *registro.ClientWithResponses, id int32, twin registro.RegisterRequest) {
	admin := withKey("ADMIN_TOKEN")
	twin.UsuarioLogin, twin.UsuarioCorreo, twin.UsuarioPassword = "twin-go", "twin.go@example.com", "volcan-de-agua-77"
	other := must(api.RegisterUserWithResponse(ctx, nil, twin)).JSON201.User.UsuarioId
	preview := must(api.PreviewMergeWithResponse(ctx, id, &registro.PreviewMergeParams{UsuarioId: other}, admin))
	expect(preview.JSON200 != nil, preview.Body)
	asSeen := &registro.MergeUsersParams{IfMatch: ptr(fmt.Sprintf(`"%d"`, preview.JSON200.Version))}
	merged := must(api.MergeUsersWithResponse(ctx, id, asSeen, registro.MergeRequest{UsuarioId: other}, admin))
	expect(merged.JSON200 != nil && merged.JSON200.UsuarioId == id, merged.Body)

	sheet := must(api.DownloadSheetWithResponse(ctx, admin))
	expect(bytes.HasPrefix(sheet.Body, []byte("PK")), sheet.Body)

	statement := must(api.GetStatementWithResponse(ctx, id, nil, admin))
	expect(statement.JSON200 != nil && statement.JSON200.PuedeConducir, statement.Body)
	matrix := must(api.ListStandingsWithResponse(ctx, &registro.ListStandingsParams{Estado: ptr("al_dia,por_vencer,incompleto")}, admin))
	expect(matrix.JSON200 != nil && slices.ContainsFunc(matrix.JSON200.Personas, func(row registro.StandingRow) bool {
		return row.UsuarioId == id && row.PuedeConducir
	}), matrix.Body)
	month := must(api.GetMonthlyReportWithResponse(ctx, nil, admin))
	expect(month.JSON200 != nil && len(month.JSON200.Total.Meses) == 12 && month.JSON200.Total.Meses[0].Porcentaje == nil, month.Body)
	pack := must(api.DownloadPackWithResponse(ctx, nil, admin))
	expect(bytes.Contains(pack.Body, []byte("SHA256SUMS")), pack.Body)
}
