package garage.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On a file system in memory with Windows' paths and permissions, where everyone can write a new folder. */
class NativeFolderTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    @AutoClose
    private FileSystem disk;

    private Path cache;
    private List<Path> shared;

    @BeforeEach
    void makeFolders() throws IOException {
        UserPrincipal everyone;
        try (FileSystem names = Jimfs.newFileSystem()) {
            everyone = names.getUserPrincipalLookupService().lookupPrincipalByName("Everyone");
        }
        disk = Jimfs.newFileSystem(Configuration.windows().toBuilder()
                .setAttributeViews("basic", "owner", "acl")
                .setDefaultAttributeValue("acl:acl", List.of(writeFor(everyone)))
                .build());
        cache = cacheOf("홍 길동");
        shared = List.of(Files.createDirectory(disk.getPath("C:\\ProgramData")), disk.getPath("C:\\"));
    }

    private Path cacheOf(String name) throws IOException {
        Path folder = Files.createDirectories(disk.getPath("C:\\Users", name, "garage"));
        permissions(folder).setAcl(List.of(writeFor(named("SYSTEM")), writeFor(Files.getOwner(folder))));
        return folder;
    }

    private UserPrincipal named(String name) throws IOException {
        return disk.getUserPrincipalLookupService().lookupPrincipalByName(name);
    }

    private static AclEntry writeFor(UserPrincipal who) {
        return AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(who)
                .setPermissions(AclEntryPermission.WRITE_DATA)
                .build();
    }

    private static AclFileAttributeView permissions(Path folder) {
        return Files.getFileAttributeView(folder, AclFileAttributeView.class);
    }

    private Path chosen() throws IOException {
        return NativeFolder.choose(cache, shared, WESTERN).orElseThrow();
    }

    private void assertTheNextPlaceIsUsed() throws IOException {
        assertThat(chosen().getParent()).isEqualTo(shared.get(1));
    }

    @Test
    void aNameInsideTheCodePageKeepsItsLibrariesInTheCache() throws IOException {
        Path french = cacheOf("Zoé");
        assertThat(NativeFolder.choose(french, shared, WESTERN)).contains(french.resolve("native"));
        assertThat(NativeFolder.choose(cache, shared, UTF_8)).contains(cache.resolve("native"));
        assertThat(shared.get(0)).isEmptyDirectory();
    }

    @Test
    void anyOtherGetsOneFolderThatOnlyItsUserCanWrite() throws IOException {
        Path folder = chosen();
        assertThat(folder.getParent()).isEqualTo(shared.get(0));
        assertThat(permissions(folder).getAcl()).extracting(AclEntry::principal).containsExactly(Files.getOwner(cache));
        assertThat(chosen()).isEqualTo(folder);
        assertThat(NativeFolder.choose(cacheOf("Иван"), shared, WESTERN)).isNotEqualTo(Optional.of(folder));
    }

    @Test
    void aFolderOfAnotherUserIsNotUsed() throws IOException {
        Files.setOwner(chosen(), named("other"));
        assertTheNextPlaceIsUsed();
    }

    @Test
    void aFolderThatAnotherUserCanWriteIsNotUsed() throws IOException {
        permissions(chosen()).setAcl(List.of(writeFor(named("other"))));
        assertTheNextPlaceIsUsed();
    }

    @Test
    void aLinkIsNotUsed() throws IOException {
        Path folder = chosen();
        Files.createSymbolicLink(folder, Files.move(folder, folder.resolveSibling("elsewhere")));
        assertTheNextPlaceIsUsed();
    }

    @Test
    void aPlaceThatIsMissingOrOutsideTheCodePageIsNoPlace() throws IOException {
        assertThat(NativeFolder.choose(cache, List.of(disk.getPath("C:\\absent"), cache.getParent()), WESTERN))
                .isEmpty();
    }
}
