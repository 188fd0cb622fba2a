package io.cfenv.internal.local;

import io.cfenv.Fixtures;
import io.cfenv.internal.data.JsonWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The same application and bindings, in each form that a local file may have. */
public final class Forms {
    public static final String PASSWORD = Fixtures.SECRET + " it's \"q\" $HOME ${x} `b` \\n #é密\n";

    static final Map<String, Object> APPLICATION = Map.of("name", "shop");
    static final Map<String, Object> SERVICES =
            Map.of("user-provided", List.of(Fixtures.binding("db", Map.of("password", PASSWORD, "port", 5432), "sql")));

    private Forms() {}

    public static Map<String, String> all() {
        String services = JsonWriter.write(SERVICES).strip();
        String application = JsonWriter.write(APPLICATION).strip();
        String oneLine = Fixtures.parse(services).toString();
        String heading = "Getting env variables for app shop in org o / space s as me...\n";
        String others = "\n\nUser-Provided:\nNOTE: x\nVCAP_SERVICES=no\n\nNo running env variables have been set\n";
        String otherApplication = "\nVCAP_APPLICATION=" + Fixtures.parse(application) + " # which\n";
        Map<String, String> forms = new LinkedHashMap<>();
        forms.put("cfenv.json", JsonWriter.write(Map.of("application", APPLICATION, "services", SERVICES)));
        forms.put("bare.json", services);
        forms.put(
                "default-env.json",
                JsonWriter.write(Map.of("VCAP_SERVICES", SERVICES, "VCAP_APPLICATION", APPLICATION, "PORT", 1)));
        forms.put(
                "default-env-strings.json",
                JsonWriter.write(Map.of("VCAP_SERVICES", services, "VCAP_APPLICATION", application)));
        forms.put(
                "cf-curl.json",
                JsonWriter.write(Map.of(
                        "environment_variables", Map.of("A", "b"),
                        "system_env_json", Map.of("VCAP_SERVICES", SERVICES),
                        "application_env_json", Map.of("VCAP_APPLICATION", APPLICATION))));
        forms.put(
                "cf6.txt",
                heading + "OK\n\nSystem-Provided:\n{\n \"VCAP_SERVICES\": " + services
                        + "\n}\n\n{\n \"VCAP_APPLICATION\": " + application + "\n}" + others);
        forms.put(
                "cf8.txt",
                heading + "System-Provided:\nVCAP_SERVICES: " + services + "\n\nVCAP_APPLICATION: " + application
                        + others);
        forms.put(
                "cf8-colour.txt",
                "\u001B[36;1m"
                        + forms.get("cf8.txt")
                                .replace("System-Provided:", "\u001B[0m\u001B[1mSystem-Provided:\u001B[0m"));
        forms.put(
                "cf8-german.txt",
                "Vom System zur Verfügung gestellt:\nVCAP_SERVICES: " + services + "\n\nVCAP_APPLICATION: "
                        + application);
        forms.put("unquoted.env", "# VCAP_SERVICES=old\nA=it's\nVCAP_SERVICES=" + oneLine + otherApplication);
        forms.put("shell.env", "export VCAP_SERVICES='" + services.replace("'", "'\\''") + "'" + otherApplication);
        forms.put(
                "dotenv.env",
                "VCAP_SERVICES = '" + services + "' # mine" + otherApplication + "KEY=\"a\nVCAP_SERVICES=inside\n\"\n");
        forms.put(
                "escaped.env",
                "VCAP_SERVICES={}\nVCAP_SERVICES=\""
                        + services.replaceAll("[\\\\\"$`]", "\\\\$0").replace("\n", "\\n") + "\"" + otherApplication);
        forms.put("wrapped.env", "VCAP_SERVICES=\"" + oneLine + "\"" + otherApplication);
        return forms;
    }
}
