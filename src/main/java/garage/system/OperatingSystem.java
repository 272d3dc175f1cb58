package garage.system;

import java.nio.file.Path;

/** The kinds of system that Garage tells apart. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    LINUX,
    OTHER;

    public static final OperatingSystem CURRENT = named(System.getProperty("os.name"));

    public static OperatingSystem named(String name) {
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.startsWith("Mac") ? MAC : name.equals("Linux") ? LINUX : OTHER;
    }

    public boolean isCurrent() {
        return this == CURRENT;
    }

    /** Garage's folder for what a user would miss. */
    public Path settingsFolder() {
        return this == WINDOWS
                ? folder("APPDATA", ".config")
                : folder("XDG_CONFIG_HOME", this == MAC ? "Library/Application Support" : ".config");
    }

    /** Garage's folder for what can be made again. */
    public Path cacheFolder() {
        return folder(cacheVariable(), this == WINDOWS ? "AppData/Local" : this == MAC ? "Library/Caches" : ".cache");
    }

    public String cacheVariable() {
        return this == WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME";
    }

    private static Path folder(String variable, String inHome) {
        String named = System.getenv(variable);
        return (named == null || named.isEmpty() ? Path.of(System.getProperty("user.home"), inHome) : Path.of(named))
                .resolve("garage");
    }
}
