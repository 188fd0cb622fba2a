package io.cfenv.internal.runtime.smallrye;

import io.cfenv.internal.Snapshot;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.ConfigView;
import java.util.List;

/** A test that takes its bindings from the shell reaches whatever someone last exported there, production included. */
public final class InheritedBindings {
    private InheritedBindings() {}

    public static void warnOf(Snapshot app, ConfigView config) {
        ConfigView.Written file = config.written(Settings.VCAP_FILE);
        String variable = !app.bindings().variable().isEmpty()
                ? app.bindings().variable()
                : file != null && file.source().equals(SmallRyeView.ENVIRONMENT) ? "CFENV_VCAP_FILE" : null;
        List<String> names = app.bindings().named().stream()
                .filter(binding -> !binding.isDefault())
                .map(Binding::name)
                .toList();
        if (variable != null && !names.isEmpty()) {
            app.log()
                    .accept(
                            "This test run takes the bindings " + Messages.show(names) + " from the inherited variable "
                                    + variable
                                    + ", so it reaches their real servers. Unset that, and name a file in %dev.cfenv.vcap-file or %test.cfenv.vcap-file.");
        }
    }
}
