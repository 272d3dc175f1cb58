package garage.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import garage.ui.jobs.Notification;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Once Garage has looked, nothing that it shows contradicts the disk. */
record ScreenRules(DocumentRig rig, OtherProgram disk, Path folder, Consumer<String> seen) {
    private static final Pattern NOT_OPENED = Pattern.compile("Could not open (.\\.in)");
    private static final Pattern VALID_NOW = Pattern.compile("(.\\.in) can be opened now");

    void check() {
        rig.document.document().file().ifPresent(this::checkOpenFile);
        rig.notifications.bannerProperty().get().ifPresent(this::checkBanner);
    }

    private void checkOpenFile(Path file) {
        Optional<String> onDisk = disk.contentOf(file);
        boolean isAsRead =
                onDisk.equals(Optional.of(rig.document.document().saved().text()));
        rig.notifications.fileNoteProperty().get().ifPresent(note -> {
            assertThat(isAsRead).as(note.title()).isFalse();
            assertThat(note.title()).contains(onDisk.isPresent() ? "changed" : "deleted");
        });
        Optional<String> revenue = OtherProgram.revenueOf(rig.showing()).filter(valid -> isAsRead);
        Optional<Boolean> agrees =
                rig.document.answerMark().map(mark -> mark.difference().isEmpty());
        assertThat(agrees)
                .as("the answer's mark")
                .isEqualTo(revenue.flatMap(
                        right -> disk.contentOf(OtherProgram.answerOf(file)).map(right::equals)));
        agrees.ifPresent(mark -> seen.accept("mark"));
    }

    private void checkBanner(Notification note) {
        Matcher error = NOT_OPENED.matcher(note.title());
        Matcher offer = VALID_NOW.matcher(note.title());
        if (error.matches()) {
            assertThat(disk.contentOf(folder.resolve(error.group(1)))
                            .map(text -> OtherProgram.revenueOf(text).isEmpty()))
                    .as("%s", note)
                    .isEqualTo(note.text().contains("no such file") ? Optional.empty() : Optional.of(true));
            seen.accept("error");
        } else if (offer.matches()) {
            assertThat(disk.contentOf(folder.resolve(offer.group(1))).flatMap(OtherProgram::revenueOf))
                    .as("%s", note)
                    .isPresent();
            seen.accept("offer");
        }
    }
}
