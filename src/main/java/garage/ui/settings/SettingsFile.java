package garage.ui.settings;

import garage.export.SafeFile;
import garage.system.OperatingSystem;
import garage.system.OrdinaryFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/**
 * Settings on disk, shared by all windows. Each change is made to the file as it is at that moment, so no window undoes
 * another's. A file that is missing, damaged or unwritable only means that nothing is remembered.
 */
public final class SettingsFile {
    private static final int MOST_BYTES = 1 << 16;
    private static final int LOCK_TRIES = 50;
    private static final long LOCK_PAUSE_NANOS = 5_000_000;

    private final Path file;
    private final Properties values = new Properties();

    public SettingsFile(Path file) {
        this.file = file.toAbsolutePath();
        refresh();
    }

    /** Where this system keeps a user's settings, unless the property {@code garage.settings} names a file. */
    public static Path usualPlace() {
        String chosen = System.getProperty("garage.settings");
        return chosen == null
                ? OperatingSystem.CURRENT.settingsFolder().resolve("settings.properties")
                : Path.of(chosen);
    }

    Path sibling(String name) {
        return file.resolveSibling(name);
    }

    /** Takes in what other windows have stored. */
    void refresh() {
        if (!OrdinaryFile.isAt(file)) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Properties stored = new Properties();
            stored.load(new ByteArrayInputStream(in.readNBytes(MOST_BYTES)));
            values.putAll(stored);
        } catch (IOException | IllegalArgumentException e) {
            // What was read before still holds.
        }
    }

    /** A property that starts with the stored value, if that can be parsed, and stores every later one. */
    <T> ObjectProperty<T> property(String key, T fallback, Function<String, T> parse, Function<T, String> format) {
        ObjectProperty<T> property = new SimpleObjectProperty<>(stored(key, fallback, parse));
        property.subscribe((before, now) -> update(key, stored -> format.apply(now)));
        return property;
    }

    <T> T stored(String key, T fallback, Function<String, T> parse) {
        String text = values.getProperty(key);
        try {
            return text == null ? fallback : parse.apply(text);
        } catch (IllegalArgumentException e) {
            return fallback;
        }
    }

    /** {@code change} gets the value on disk, or an empty one. It may be called twice. */
    void update(String key, UnaryOperator<String> change) {
        try {
            Files.createDirectories(file.getParent());
            try (FileChannel lock = FileChannel.open(
                    sibling(file.getFileName() + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                awaitTurn(lock);
                refresh();
                values.setProperty(key, change.apply(values.getProperty(key, "")));
                values.putIfAbsent("format", "1");
                SafeFile.write(file, out -> values.store(out, "Garage"));
            }
        } catch (IOException e) {
            // The choice still holds until the window closes.
            values.setProperty(key, change.apply(values.getProperty(key, "")));
        }
    }

    /** Goes on without the lock rather than freeze behind a window that hangs. */
    private static void awaitTurn(FileChannel lock) {
        try {
            for (int tries = 0; tries < LOCK_TRIES && lock.tryLock() == null; tries++) {
                LockSupport.parkNanos(LOCK_PAUSE_NANOS);
            }
        } catch (IOException e) {
            // Some network drives have no locks.
        }
    }
}
