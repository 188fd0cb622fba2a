package io.cfenv.internal.keys;

import io.cfenv.internal.data.Fields;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How to write a list as one value that a config implementation splits back into the same items. */
enum Joining {
    /** A backslash goes before each backslash and comma, as SmallRye wants. */
    BACKSLASHES_AND_COMMAS,
    /** A backslash goes before each comma, so only the last item can end in one. */
    COMMAS,
    /** For an implementation that neither fits: a list with a comma or backslash in an item has no joined value. */
    PLAIN_ITEMS;

    /** The joined value, or null where none splits back into just these items. */
    @Nullable
    String join(List<?> items) {
        StringJoiner joined = new StringJoiner(",");
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i) instanceof Fields ? null : Fields.scalar(items.get(i));
            // Splitting drops empty items.
            if (item == null || item.isEmpty()) {
                return null;
            }
            if (this == BACKSLASHES_AND_COMMAS) {
                item = item.replace("\\", "\\\\");
            } else if (this == COMMAS
                    ? item.endsWith("\\") && i < items.size() - 1
                    : item.contains("\\") || item.contains(",")) {
                return null;
            }
            joined.add(item.replace(",", "\\,"));
        }
        return joined.toString();
    }
}
