package garage.ui.settings;

import garage.export.SafeFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Settings on disk. A file that is missing, damaged or unwritable only means that nothing is remembered. */
public final class SettingsFile {
    private static final int MOST_BYTES = 1 << 16;

    private final Path file;
    private final Properties values = new Properties();

    public SettingsFile(Path file) {
        this.file = file;
        if (Files.isRegularFile(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                values.load(new ByteArrayInputStream(in.readNBytes(MOST_BYTES)));
            } catch (IOException | IllegalArgumentException e) {
                values.clear();
            }
        }
    }

    /** Where this system keeps a user's settings, unless the property {@code garage.settings} names a file. */
    public static Path usualPlace() {
        String chosen = System.getProperty("garage.settings");
        if (chosen != null) {
            return Path.of(chosen);
        }
        String system = System.getProperty("os.name");
        String named = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        Path folder = named == null || named.isEmpty()
                ? Path.of(
                        System.getProperty("user.home"),
                        system.startsWith("Mac") ? "Library/Application Support" : ".config")
                : Path.of(named);
        return folder.resolve("garage").resolve("settings.properties");
    }

    /** A property that starts with the stored value, if that can be parsed, and stores every later one. */
    <T> ObjectProperty<T> property(String key, T fallback, Function<String, T> parse, Function<T, String> format) {
        ObjectProperty<T> property = new SimpleObjectProperty<>(stored(key, fallback, parse));
        property.subscribe((before, now) -> store(key, format.apply(now)));
        return property;
    }

    private <T> T stored(String key, T fallback, Function<String, T> parse) {
        String text = values.getProperty(key);
        try {
            return text == null ? fallback : parse.apply(text);
        } catch (IllegalArgumentException e) {
            return fallback;
        }
    }

    private void store(String key, String value) {
        values.setProperty(key, value);
        values.putIfAbsent("format", "1");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            SafeFile.write(file, out -> values.store(out, "Garage"));
        } catch (IOException e) {
            // The choice still holds until the window closes.
        }
    }
}
