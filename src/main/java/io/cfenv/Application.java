package io.cfenv;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What VCAP_APPLICATION, or its local stand-in, says of the application. Locally it may all be empty. */
public final class Application {
    private final Fields fields;
    private final Map<String, String> environment;

    Application(Fields fields, Map<String, String> environment) {
        this.fields = fields;
        this.environment = environment;
    }

    /** {@return the application's GUID} */
    public Optional<String> getId() {
        return text("application_id", "id");
    }

    /** {@return the name on the platform; {@link AppEnv#getName()} has fallbacks} */
    public Optional<String> getName() {
        return text("name", "application_name");
    }

    /** {@return the routes, with no scheme} */
    public List<String> getUris() {
        return fields.texts(fields.get("uris") != null ? "uris" : "application_uris");
    }

    /** {@return the GUID of this version of the application} */
    public Optional<String> getVersion() {
        return text("version", "application_version");
    }

    /** {@return the space's GUID} */
    public Optional<String> getSpaceId() {
        return text("space_id");
    }

    /** {@return the space's name} */
    public Optional<String> getSpaceName() {
        return text("space_name");
    }

    /** {@return the organization's GUID} */
    public Optional<String> getOrganizationId() {
        return text("organization_id");
    }

    /** {@return the organization's name} */
    public Optional<String> getOrganizationName() {
        return text("organization_name");
    }

    /** {@return the memory limit in MiB} */
    public OptionalInt getMemoryLimit() {
        return number(fields.object("limits").text("mem"));
    }

    /** {@return the disk limit in MiB} */
    public OptionalInt getDiskLimit() {
        return number(fields.object("limits").text("disk"));
    }

    /** {@return the limit on open files} */
    public OptionalInt getFileDescriptorLimit() {
        return number(fields.object("limits").text("fds"));
    }

    /** {@return the URL of the platform's API} */
    public Optional<String> getCfApi() {
        return text("cf_api");
    }

    /** {@return the process type, such as {@code web}} */
    public Optional<String> getProcessType() {
        return text("process_type");
    }

    /** {@return this instance's GUID, else {@code CF_INSTANCE_GUID}} */
    public Optional<String> getInstanceId() {
        return text("instance_id").or(() -> Optional.ofNullable(environment.get("CF_INSTANCE_GUID")));
    }

    /** {@return this instance's index from 0, else {@code CF_INSTANCE_INDEX}} */
    public OptionalInt getInstanceIndex() {
        return number(text("instance_index").orElse(environment.get("CF_INSTANCE_INDEX")));
    }

    /** {@return all of it as unmodifiable maps, lists, strings, numbers, booleans and nulls} */
    public Map<String, @Nullable Object> getRaw() {
        return fields;
    }

    private Optional<String> text(String... keys) {
        for (String key : keys) {
            String text = fields.text(key);
            if (text != null) {
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }

    private static OptionalInt number(@Nullable String text) {
        int number = Parse.digits(text);
        return number < 0 ? OptionalInt.empty() : OptionalInt.of(number);
    }

    @Override
    public String toString() {
        return "Application{name=" + getName().orElse("") + "}";
    }
}
