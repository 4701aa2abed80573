import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.AccountApi;
import org.openapitools.client.api.AdministrationApi;
import org.openapitools.client.api.LicensesApi;
import org.openapitools.client.api.PapersApi;
import org.openapitools.client.api.RegistrationApi;
import org.openapitools.client.model.*;

public class Main {
  static final ApiClient client = new ApiClient();

  static void expect(Object actual, Object expected) {
    if (!expected.equals(actual)) throw new AssertionError(actual + " is not " + expected);
  }

  static <T> T refusal(RegisterRequest request, int status, Class<T> type) throws Exception {
    try {
      throw new AssertionError(new RegistrationApi(client).registerUser(request, null));
    } catch (ApiException error) {
      expect(error.getCode(), status);
      return client.getObjectMapper().readValue(error.getResponseBody(), type);
    }
  }

  public static void main(String[] args) throws Exception {
    client.updateBaseUri(System.getenv("API_URL"));
    RegisterRequest driver = new RegisterRequest()
        .usuarioLogin("java")
        .usuarioCorreo("muñoz.java@example.com")
        .usuarioPassword("volcan-de-agua-77")
        .usuarioNombre("José")
        .usuarioApellido("Muñoz")
        .departamentoId(5)
        .usuarioNit("4567891-K")
        .poseeLicencia(true)
        .licenciaTipo(3)
        .licenciaNumero("3012457890101")
        .licenciaFechaVencimiento("2040-01-15");

    Session session = new RegistrationApi(client).registerUser(driver, null);
    Map<String, String> bearer = Map.of("Authorization", "Bearer " + session.getToken());
    AccountApi account = new AccountApi(client);

    Account me = account.getMe(bearer);
    expect(me.getUsuarioApellido(), "Muñoz");
    expect(me.getLicencia().getLicenciaFechaVencimiento(), LocalDate.of(2040, 1, 15));

    Account changed = account.updateMe(new UpdateAccountRequest().usuarioCelular("5555 0199"), null, bearer);
    expect(changed, me.usuarioCelular("5555 0199").version(me.getVersion() + 1));

    ErrorResponse taken = refusal(driver, 409, ErrorResponse.class);
    expect(taken.getError(), "Login o correo ya registrado");

    ValidationErrorResponse invalid = refusal(driver.usuarioPassword("corta"), 400, ValidationErrorResponse.class);
    expect(invalid.getDetails().get(0).getField(), "usuarioPassword");

    readReport();
    int employee = keepEmployee();
    keepPapers(employee);
    mergeAndDownload(employee, driver);
    acceptAndUndo(me.getUsuarioId());
    retryMail();
  }

  // This service has no mail server.
  static void retryMail() throws Exception {
    try {
      throw new AssertionError(new AdministrationApi(client).retryMail(withKey("ADMIN_TOKEN")));
    } catch (ApiException error) {
      expect(codeOf(error), "no_mail_server");
    }
  }

  static Map<String, String> withKey(String setting) {
    return Map.of("Authorization", "Bearer " + System.getenv(setting), "Prefer", "errors=detailed");
  }

  static String codeOf(ApiException error) throws Exception {
    return client.getObjectMapper().readValue(error.getResponseBody(), ErrorResponse.class).getCode();
  }

  static int keepEmployee() throws Exception {
    Map<String, String> key = withKey("WRITING_KEY");
    AdministrationApi api = new AdministrationApi(client);
    String expiry = System.getenv("EXPIRY");
    EmployeeRequest employee = new EmployeeRequest()
        .usuarioNombre("Luis")
        .usuarioApellido("Coy")
        .departamentoId(5)
        .poseeLicencia(true)
        .licenciaTipo(2)
        .licenciaNumero("77")
        .licenciaFechaVencimiento(expiry);
    UserDetail hired = api.putEmployee("007-java", employee, null, key);
    expect(hired.getCodigoEmpleado(), "007-java");
    int id = hired.getUsuarioId();

    expect(api.getEligibility(id, null, List.of(1, 2), key).getPuedeConducir(), true);
    expect(api.getEligibility(id, null, List.of(4), key).getMotivo(), EligibilityReason.SIN_LICENCIA);

    String asRead = "\"" + hired.getVersion() + "\"";
    api.updateUser(id, new UpdateUserRequest().usuarioCelular("5555 0101"), asRead, key);
    try {
      throw new AssertionError(api.updateUser(id, new UpdateUserRequest().usuarioCelular("5555 0102"), asRead, key));
    } catch (ApiException error) {
      expect(error.getCode() + " " + codeOf(error), "412 stale");
    }

    ManagedLicenseRequest card = new ManagedLicenseRequest()
        .licenciaTipo(2)
        .licenciaNumero("77")
        .licenciaFechaVencimiento(expiry)
        .foto(Files.readAllBytes(Path.of("card.png")));
    HeldLicense saved = api.replaceUserLicense(id, hired.getLicencias().get(0).getLicenciaId(), card, null, key);
    expect(saved.getFotoId() != null, true);
    return id;
  }

  static void expectBars(String... causes) throws Exception {
    Eligibility answer = new AdministrationApi(client).getEmployeeEligibility("007-java", null, null, withKey("API_KEY"));
    expect(answer.getImpedimentos().size(), causes.length);
    for (int n = 0; n < causes.length; n++) expect(answer.getImpedimentos().get(n).getTexto(), causes[n]);
    expect(answer.getPuedeConducir(), causes.length == 0);
  }

  static void keepPapers(int id) throws Exception {
    Map<String, String> admin = withKey("ADMIN_TOKEN"), key = withKey("WRITING_KEY");
    AdministrationApi people = new AdministrationApi(client);
    PapersApi api = new PapersApi(client);
    int kind = api.addPaperType(new PaperTypeRequest().nombre("Salud java"), admin).getId();
    int job = api.addJob(new JobRequest().nombre("Piloto java"), admin).getId();
    api.addRequirement(new RequirementRequest().papelTipo(kind).puestoId(job), admin);
    people.updateUser(id, new UpdateUserRequest().puestoId(job), null, key);
    // A field that is left unset keeps its value.
    people.updateUser(id, new UpdateUserRequest().usuarioCelular("5555 0103"), null, key);
    var employee = new EmployeeRequest().usuarioNombre("Luis").usuarioApellido("Coy").departamentoId(5);
    expect(people.putEmployee("007-java", employee, null, key).getPuestoId(), job);
    expectBars("Salud java: falta");

    byte[] pdf = Files.readAllBytes(Path.of("paper.pdf"));
    String expiry = System.getenv("EXPIRY");
    var whole = new ManagedPaperRequest().papelTipo(kind).papelFechaVencimiento(expiry).papelNumero("TS-1");
    Paper paper = api.addUserPaper(id, whole.addArchivosItem(pdf), key);
    expectBars();
    var dated = new ManagedPaperRequest().papelTipo(kind).papelFechaVencimiento(expiry).papelConfirmado(true);
    paper = api.replaceUserPaper(id, paper.getPapelId(), dated, null, key);
    expect(paper.getPapelNumero(), "TS-1");
    Path file = new LicensesApi(client).getPhoto(paper.getArchivos().get(0).getFotoId(), admin).toPath();
    expect(Arrays.equals(Files.readAllBytes(file), pdf), true);

    Hold hold = api.addHold(id, new HoldRequest().motivo("Accidente"), admin);
    expectBars("Tiene una suspensión");
    api.liftHold(id, hold.getId(), admin);
    expectBars();
  }

  static void mergeAndDownload(int id, RegisterRequest twin) throws Exception {
    Map<String, String> admin = withKey("ADMIN_TOKEN");
    AdministrationApi api = new AdministrationApi(client);
    twin.usuarioLogin("twin-java").usuarioCorreo("twin.java@example.com").usuarioPassword("volcan-de-agua-77");
    int other = new RegistrationApi(client).registerUser(twin, null).getUser().getUsuarioId();
    String asSeen = "\"" + api.previewMerge(id, other, admin).getVersion() + "\"";
    expect(api.mergeUsers(id, new MergeRequest().usuarioId(other), asSeen, admin).getUsuarioId(), id);

    byte[] sheet = Files.readAllBytes(api.downloadSheet(admin).toPath());
    expect(new String(sheet, 0, 2), "PK");

    expect(api.getStatement(id, null, admin).getPuedeConducir(), true);
    var matrix = api.listStandings(null, null, null, "al_dia,por_vencer,incompleto", null, null, null, null, null, null, admin);
    expect(matrix.getPersonas().stream().anyMatch(row -> row.getUsuarioId() == id && row.getPuedeConducir()), true);
    var months = api.getMonthlyReport(null, admin).getTotal().getMeses();
    expect(months.get(0).getPorcentaje() == null && months.get(11).getPorcentaje() > 0, true);
    // Read from its start, as it arrives, which is stricter than reading its directory.
    var pack = api.downloadPack(null, null, null, null, null, null, null, null, admin);
    String last = null;
    try (var zip = new ZipInputStream(Files.newInputStream(pack.toPath()))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) last = entry.getName();
    }
    expect(last, "SHA256SUMS");
  }

  static void acceptAndUndo(int holder) throws Exception {
    Map<String, String> key = withKey("WRITING_KEY");
    AdministrationApi api = new AdministrationApi(client);
    Review review = api.listReviews(null, holder, null, null, null, key).getRevisiones().get(0);
    var mended = new AcceptReviewRequest().vigenteDesde("2025-01-10").licenciaFechaVencimiento("2030-01-15");
    api.acceptReview(review.getRevisionId(), mended, key);
    expect(api.listReviews(null, holder, null, null, null, key).getRevisiones(), List.of());
    LicenseEntry entry = api.listLicenseHistory(holder, null, null, key).getEntradas().get(0);
    expect(entry.getVigenteDesde(), LocalDate.of(2025, 1, 10));

    UndoRequest reason = new UndoRequest().motivo("Era de otro piloto");
    api.undoLicenseEntry(holder, entry.getId(), reason, key);
    expect(api.listReviews(null, holder, null, null, null, key).getRevisiones().size(), 1);
    try {
      api.undoLicenseEntry(holder, entry.getId(), reason, key);
      throw new AssertionError("It was undone twice");
    } catch (ApiException error) {
      UndoErrorResponse refused = client.getObjectMapper().readValue(error.getResponseBody(), UndoErrorResponse.class);
      expect(refused.getCode(), "already_undone");
    }
  }

  static void readReport() throws Exception {
    Map<String, String> key = withKey("API_KEY");
    AdministrationApi api = new AdministrationApi(client);
    List<String> logins = new ArrayList<>();
    String cursor = null;
    do {
      LicenseReportPage page = api.listLicenses(
          "vencida", null, null, null, null, null, null, null, null, null, null, null, null, 2, cursor, key);
      page.getLicencias().forEach(license -> logins.add(license.getUsuarioLogin()));
      cursor = page.getSiguiente();
    } while (cursor != null);
    expect(logins, List.of("late1", "late2", "late3"));

    try {
      throw new AssertionError(api.getUser(999, key));
    } catch (ApiException error) {
      expect(codeOf(error), "user_not_found");
    }
  }
}
