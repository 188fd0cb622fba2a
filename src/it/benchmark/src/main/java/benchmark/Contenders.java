package benchmark;

import com.sap.cloud.environment.servicebinding.SapVcapServicesServiceBindingAccessor;
import com.sap.cloud.environment.servicebinding.api.ServiceBinding;
import io.cfenv.AppEnv;
import io.pivotal.cfenv.core.CfEnv;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import java.io.StringReader;
import org.eclipse.parsson.JsonProviderImpl;
import org.springframework.boot.cloud.CloudFoundryVcapEnvironmentPostProcessor;
import org.springframework.boot.logging.DeferredLogs;
import org.springframework.core.env.StandardEnvironment;

/** Each library's way from the process's variables to one password. A class each, so that none loads another's. */
final class Contenders {
    private Contenders() {}

    /** Prints the nanoseconds from here to the password. */
    public static void main(String[] arguments) {
        if (arguments.length > 1 && arguments[1].equals("logging")) {
            // As every runtime has done before it asks for a binding.
            java.util.logging.Logger.getLogger("").getHandlers();
        }
        long start = System.nanoTime();
        Object password = arguments[0].equals("ours") ? Ours.current() : load(arguments[0]);
        long elapsed = System.nanoTime() - start;
        if (!Inputs.PASSWORD.equals(password)) {
            throw new IllegalStateException(arguments[0] + " gave a wrong password");
        }
        System.out.println(elapsed);
    }

    /** Reads everything anew. */
    static Object load(String contender) {
        return switch (contender) {
            case "ours" -> Ours.load();
            case "java-cfenv" -> JavaCfEnv.load();
            case "spring" -> Spring.load();
            case "sap" -> Sap.load();
            default -> Floor.load();
        };
    }

    private static final class Ours {
        static Object current() {
            return AppEnv.current()
                    .getServiceCreds(Inputs.NAME)
                    .orElseThrow()
                    .get("password")
                    .orElseThrow();
        }

        static Object load() {
            return AppEnv.builder()
                    .build()
                    .getServiceCreds(Inputs.NAME)
                    .orElseThrow()
                    .get("password")
                    .orElseThrow();
        }
    }

    private static final class JavaCfEnv {
        static Object load() {
            return new CfEnv().findCredentialsByName(Inputs.NAME).getPassword();
        }
    }

    private static final class Spring {
        static Object load() {
            StandardEnvironment environment = new StandardEnvironment();
            new CloudFoundryVcapEnvironmentPostProcessor(new DeferredLogs()).postProcessEnvironment(environment, null);
            return environment.getProperty("vcap.services." + Inputs.NAME + ".credentials.password");
        }
    }

    private static final class Sap {
        static Object load() {
            for (ServiceBinding binding : new SapVcapServicesServiceBindingAccessor().getServiceBindings()) {
                if (binding.getName().orElse("").equals(Inputs.NAME)) {
                    return binding.getCredentials().get("password");
                }
            }
            return null;
        }
    }

    /** The least that a JSON-P streaming parse can cost: no search for a provider and no model. */
    private static final class Floor {
        private static final JsonProvider PROVIDER = new JsonProviderImpl();

        static Object load() {
            JsonParser parser = PROVIDER.createParser(new StringReader(System.getenv("VCAP_SERVICES")));
            String password = null;
            while (parser.hasNext()) {
                if (parser.next() == JsonParser.Event.KEY_NAME
                        && password == null
                        && parser.getString().equals("password")) {
                    parser.next();
                    password = parser.getString();
                }
            }
            parser.close();
            return password;
        }
    }
}
