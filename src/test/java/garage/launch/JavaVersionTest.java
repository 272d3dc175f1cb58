package garage.launch;

import static org.assertj.core.api.Assertions.assertThat;

import garage.BuildOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaVersionTest {
    @ParameterizedTest
    @CsvSource({"1.8,true", "11,true", "16,true", "17,false", "25,false"})
    void java17IsNeeded(String version, boolean isTooOld) {
        assertThat(JavaVersion.isTooOld(version)).isEqualTo(isTooOld);
    }

    @BuildOutput.OnlyUnderMaven
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Main",
                "launch/JavaVersion",
                "launch/FailureDialog",
                "check/language/jvm/JarCompiler",
                "check/language/jvm/JvmWatcher"
            })
    void whatRunsOnAnOldJavaIsCompiledForJava8(String name) throws IOException {
        byte[] code = Files.readAllBytes(BuildOutput.folderOf(JavaVersion.class).resolve("garage/" + name + ".class"));
        assertThat(ByteBuffer.wrap(code).getShort(6)).isEqualTo((short) 52);
    }
}
