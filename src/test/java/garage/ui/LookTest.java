package garage.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import garage.BuildOutput;
import garage.input.Sample;
import garage.system.About;
import garage.ui.details.SidePanel;
import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import javafx.application.Application;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.AccessibleAttribute;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookTest extends WindowRig {
    private List<String> settledLayout() {
        settle();
        return read(() -> Audit.layout(stage.getScene()));
    }

    @Test
    void theContestsLargestDayShowsEveryFigureLegibly() {
        open(Sample.LARGEST_REVENUE, 2000);
        assertThat(settledLayout()).isEmpty();
        List<Text> texts = read(() -> Audit.visible(lookup(".lot .viewport").query(), Text.class)
                .filter(words -> !words.getText().isEmpty())
                .toList());
        assertThat(texts)
                .filteredOn(words -> words.getText().startsWith("$100"))
                .hasSize(100);
        assertThat(texts)
                .filteredOn(words -> words.getText().matches("10,?000 ?kg"))
                .hasSize(100);
        assertThat(texts).allMatch(words -> words.getFont().getSize() >= 9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allTextHasEnoughContrast(boolean dark) throws IOException {
        Files.writeString(folder.resolve("day.out"), dark ? "1" : "305500");
        open("day.in", new String(Sample.BUSY_DAY.bytes(), UTF_8) + "The end");
        interact(() -> app.settings.dark.set(dark));
        for (int step : new int[] {43, 78}) {
            for (SidePanel.Page page : EnumSet.range(SidePanel.Page.EVENTS, SidePanel.Page.INPUT)) {
                interact(() -> {
                    app.player.seek(step);
                    app.selection.selectSpace(2);
                    app.sidePanel.pageProperty().set(page);
                });
                assertThat(read(() -> Audit.contrast(stage.getScene())))
                        .as("%s at %d", page, step)
                        .isEmpty();
            }
            interact(() -> app.notifications.fail("Could not", "because"));
        }
    }

    @Test
    void carsThatArriveLaterAreLetteredLikeTheOthers() {
        open(Sample.LARGEST_SIZE, 0);
        assertThat(settledLayout()).isEmpty();
        interact(() -> app.player.seek(1500));
        assertThat(settledLayout()).isEmpty();
        assertThat(read(() -> Audit.visible(lookup(".queue").query(), Text.class)
                        .filter(words -> words.getText().matches("\\d+"))
                        .map(words -> words.getFont().getStyle())
                        .toList()))
                .containsOnly("Bold");
    }

    @Test
    void theAuditNoticesClippedAndFaintText() {
        interact(() -> {
            lookup("#revenueCaption").queryLabeled().setMaxWidth(40);
            Audit.visible(lookup("#taken").query(), Text.class)
                    .forEach(words -> words.fillProperty().bind(new SimpleObjectProperty<>(Color.LIGHTGRAY)));
        });
        assertThat(settledLayout()).singleElement().asString().startsWith("cut short");
        assertThat(read(() -> Audit.contrast(stage.getScene())))
                .singleElement()
                .asString()
                .endsWith("0 / 16");
    }

    @Test
    void theAuditNoticesTextThatItsParentFades() {
        interact(() -> lookup("#taken").query().setOpacity(0.3));
        assertThat(read(() -> Audit.contrast(stage.getScene())))
                .singleElement()
                .asString()
                .endsWith("0 / 16");
    }

    @Test
    void everyPageAndTheHelpLoadWithoutAWarning() {
        for (KeyCode page : List.of(KeyCode.DIGIT2, KeyCode.DIGIT3, KeyCode.DIGIT4)) {
            shortcut(page);
        }
        assertThat(List.of("#events", "#cars", "#spaces", ".input-area")).allMatch(this::exists);
        push(KeyCode.F1);
        assertThat(shownTexts(".help")).contains("The rules", "Play or pause");
    }

    @Test
    void spacesAndCarsCanBeReadAloud() {
        open(Sample.STATEMENT_2, 1);
        assertThat(read(() -> lookup(".space").queryAll().stream()
                        .map(space -> space.queryAccessibleAttribute(AccessibleAttribute.TEXT))
                        .toList()))
                .containsExactlyInAnyOrder(
                        "Space 1, 5 dollars per kilogram, car 3, 1000 kilograms",
                        "Space 2, 2 dollars per kilogram, first free");
    }

    @Test
    void themeSizeAndSpeedAreRemembered() {
        shortcut(KeyCode.D);
        shortcut(KeyCode.EQUALS);
        push(KeyCode.MINUS);
        openWindow(1280, 800);
        assertThat(Application.getUserAgentStylesheet()).contains("dark");
        assertThat(read(() -> lookup("#position").queryLabeled().getFont().getSize()))
                .isGreaterThan(15);
        assertThat(textOf("#speedButton")).isEqualTo("½ event/s");
    }

    @Test
    void aboutShowsTheVersionAndTheNoticesOrWhereTheyAre() {
        clickOn("_Help").clickOn("About Garage");
        assertThat(textOf("#version")).isEqualTo("Garage " + About.version());
        assertThat(read(() -> lookup("#notices").queryTextInputControl().getText()))
                .containsAnyOf("Apache License", "come with the jar");
    }

    @Test
    @BuildOutput.OnlyUnderMaven
    void aboutShowsEveryLibrarysNotice() {
        clickOn("_Help").clickOn("About Garage");
        assertThat(read(() -> lookup("#notices").queryTextInputControl().getText()))
                .contains(
                        "javafx-graphics",
                        "picocli",
                        "controlsfx",
                        "atlantafx",
                        "richtextfx",
                        "flowless",
                        "reactfx",
                        "Inter Project")
                .contains("github.com/openjdk/jfx", "CLASSPATH", "Apache License", "Permission is hereby granted")
                .doesNotContain("junit");
    }

    @Test
    void theWordsAroundTheLotSayWhatTheyCover() throws IOException {
        open("day.in", "1 1 7 300 1 -1\nSample Output\n2100");
        shortcut(KeyCode.DIGIT3);
        assertThat(shownTexts(".root"))
                .contains(
                        "For the whole day",
                        "Queue length: nobody waits",
                        "Line 2: the text that starts with \"Sample Output\" was ignored, because it comes after the last event");
        shortcut(KeyCode.R);
        shortcut(KeyCode.DIGIT2);
        assertThat(shownTexts(".side-panel")).contains("For the day so far");
    }
}
