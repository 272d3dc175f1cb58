package garage.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("day.out"), "old");
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("day.out");
    }

    @Test
    void aReadOnlyFileIsRefusedAndUnchanged() throws IOException {
        Path file = Files.writeString(folder.resolve("day.out"), "old");
        assertThat(file.toFile().setReadOnly()).isTrue();
        assumeFalse(file.toFile().canWrite(), "no file is read-only to root");
        assertThatThrownBy(() -> SafeFile.write(file, out -> out.write('7'))).isInstanceOf(AccessDeniedException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("day.out");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux names a deleted file that is still open")
    void aFileWhoseRealPathIsNotKnownIsWritten() throws Exception {
        Path file = Files.writeString(folder.resolve("day.out"), "old");
        Process holder =
                new ProcessBuilder("sleep", "1000").redirectInput(file.toFile()).start();
        try {
            Files.delete(file);
            Path open = Path.of("/proc/" + holder.pid() + "/fd/0");
            assertThatThrownBy(open::toRealPath).isInstanceOf(IOException.class);
            SafeFile.write(open, out -> out.write('7'));
            assertThat(open).hasContent("7");
        } finally {
            holder.destroyForcibly();
        }
    }

    @Test
    @DisabledOnOs(
            value = OS.WINDOWS,
            disabledReason = "Windows has no POSIX permissions, and a link needs an administrator")
    void aLinkAndItsFilesPermissionsSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        SafeFile.write(link, out -> out.write('7'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("7");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "7", "longer than before"})
    void aHardLinkSeesTheNewText(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("day.in"), "old");
        Path link = Files.createLink(folder.resolve("link"), file);
        SafeFile.write(file, out -> out.write(text.getBytes(UTF_8)));
        assertThat(link).hasContent(text);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aFailedWriteLeavesAHardLinkedFileAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("day.in"), "old");
        Files.createLink(folder.resolve("link"), file);
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("cancelled");
                }))
                .hasMessage("cancelled");
        assertThat(file).hasContent("old");
    }

    @Test
    @EnabledIfSystemProperty(named = "user.name", matches = "root", disabledReason = "only root can give a file away")
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no numbers for owners and groups")
    void theOwnerAndGroupStay() throws IOException {
        Path file = Files.writeString(folder.resolve("day.in"), "old");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);
        SafeFile.write(file, out -> out.write('7'));
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 4321));
    }

    @Test
    @DisabledIfSystemProperty(named = "user.name", matches = "root", disabledReason = "no folder is read-only to root")
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows ignores a folder's read-only mark")
    void aWritableFileInAReadOnlyFolderIsSaved() throws IOException {
        Path file = Files.writeString(folder.resolve("day.in"), "old");
        assertThat(folder.toFile().setWritable(false)).isTrue();
        SafeFile.write(file, out -> out.write('7'));
        assertThat(file).hasContent("7");
    }

    @Test
    @EnabledOnOs(value = OS.WINDOWS, disabledReason = "only Windows lets a program keep others from a file")
    void aFileThatAnotherProgramHoldsIsLeftAloneAndTheCauseNamed() throws Exception {
        Path file = Files.writeString(folder.resolve("day.csv"), "old");
        // By name, because javac warns of any use of this class.
        OpenOption exclusive = (OpenOption) Class.forName("com.sun.nio.file.ExtendedOpenOption")
                .getField("NOSHARE_WRITE")
                .get(null);
        try (FileChannel excel = FileChannel.open(file, StandardOpenOption.READ, exclusive)) {
            assertThatThrownBy(() -> SafeFile.write(file, out -> out.write('7')))
                    .hasMessageContaining("another program");
            assertThat(excel.size()).isEqualTo(3);
        }
    }
}
