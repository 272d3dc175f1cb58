package garage.launch;

import static java.util.Objects.requireNonNull;

import garage.system.OperatingSystem;
import garage.system.RealPath;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where JavaFX unpacks its native libraries. On Windows, Java cannot load one whose path has letters outside the system's
 * code page (JDK-8195129), and it turns a short 8.3 name back into the long one. They then go into a shared place, in a
 * folder that no other user can write.
 */
final class NativeFolder {
    private static final Set<AclEntryPermission> CHANGES = EnumSet.of(
            AclEntryPermission.WRITE_DATA,
            AclEntryPermission.APPEND_DATA,
            AclEntryPermission.DELETE,
            AclEntryPermission.DELETE_CHILD,
            AclEntryPermission.WRITE_ACL,
            AclEntryPermission.WRITE_OWNER);

    private NativeFolder() {}

    /** {@code cache} is the user's own folder of libraries, and exists. */
    static Optional<Path> forCache(Path cache) throws IOException {
        if (!OperatingSystem.WINDOWS.isCurrent()) {
            return Optional.of(cache.resolve("native"));
        }
        List<Path> shared = Stream.of("ProgramData", "SystemDrive")
                .flatMap(name -> Stream.ofNullable(System.getenv(name)))
                .map(place -> Path.of(place + "\\"))
                .toList();
        return choose(cache, shared, Charset.forName(System.getProperty("sun.jnu.encoding")));
    }

    static Optional<Path> choose(Path cache, List<Path> shared, Charset codePage) throws IOException {
        if (codePage.newEncoder().canEncode(RealPath.orAbsolute(cache).toString())) {
            return Optional.of(cache.resolve("native"));
        }
        UserPrincipal user = ownerOfNewFiles(cache);
        Set<UserPrincipal> trusted = writers(cache);
        trusted.add(user);
        String name = "garage-" + Integer.toHexString((user.getName() + cache).hashCode());
        for (Path place : shared) {
            try {
                Path folder = RealPath.orAbsolute(place).resolve(name);
                if (codePage.newEncoder().canEncode(folder.toString()) && isOrBecomesPrivate(folder, user, trusted)) {
                    return Optional.of(folder);
                }
            } catch (IOException e) {
                // The next place may do.
            }
        }
        return Optional.empty();
    }

    private static UserPrincipal ownerOfNewFiles(Path cache) throws IOException {
        Path file = Files.createTempFile(cache, "owner", ".part");
        try {
            return Files.getOwner(file);
        } finally {
            Files.delete(file);
        }
    }

    /** It gets its name only once it is private and empty, so nothing can be put into it on the way. */
    private static boolean isOrBecomesPrivate(Path folder, UserPrincipal user, Set<UserPrincipal> trusted)
            throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            Path fresh = Files.createTempDirectory(folder.getParent(), "garage-");
            try {
                rights(fresh)
                        .setAcl(List.of(AclEntry.newBuilder()
                                .setType(AclEntryType.ALLOW)
                                .setPrincipal(user)
                                .setPermissions(AclEntryPermission.values())
                                .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                                .build()));
                try (Stream<Path> contents = Files.list(fresh)) {
                    if (contents.findAny().isPresent()) {
                        return false;
                    }
                }
                Files.move(fresh, folder);
            } catch (FileAlreadyExistsException e) {
                // Another start was quicker, and its folder is examined like any other.
            } finally {
                Files.deleteIfExists(fresh);
            }
        }
        // A folder whose real path is not known might be a link, so a failure here refuses it.
        return folder.toRealPath().equals(folder)
                && rights(folder).getOwner().equals(user)
                && trusted.containsAll(writers(folder));
    }

    /** On the user's own folder, these are the user, the system and its administrators, in any language. */
    private static Set<UserPrincipal> writers(Path folder) throws IOException {
        return rights(folder).getAcl().stream()
                .filter(entry ->
                        entry.type() == AclEntryType.ALLOW && !Collections.disjoint(entry.permissions(), CHANGES))
                .map(AclEntry::principal)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static AclFileAttributeView rights(Path folder) {
        return requireNonNull(
                Files.getFileAttributeView(folder, AclFileAttributeView.class, LinkOption.NOFOLLOW_LINKS));
    }
}
