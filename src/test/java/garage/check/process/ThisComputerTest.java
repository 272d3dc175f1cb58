package garage.check.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.check.trial.ComputerBusy;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a clock that plays a scheduler, so that the real machine's load changes nothing. */
class ThisComputerTest {
    private static final long MILLISECOND = 1_000_000;
    private static final long TURN = 3 * MILLISECOND;

    /** One reading takes {@code cost}. Until {@code calm}, that many other programs take a turn after each of ours. */
    private static ThisComputer computer(long cost, int others, long calm) {
        AtomicLong own = new AtomicLong();
        AtomicLong now = new AtomicLong();
        return new ThisComputer(() -> {
            boolean isTurnOver = own.addAndGet(cost) % TURN < cost && now.get() < calm;
            return now.addAndGet(cost + (isTurnOver ? others * TURN : 0));
        });
    }

    @ParameterizedTest
    @CsvSource({"50,0", "2000,0", "100000,0", "2000,3", "2000,6"})
    void anEighthOfACoreIsEnoughWhateverTheClockCosts(long cost, int others) throws Exception {
        assertThat(computer(cost, others, Long.MAX_VALUE).waitWhileBusy()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"9", "80"})
    void aBusySpellIsWaitedOut(int others) throws Exception {
        assertThat(computer(2000, others, 500 * MILLISECOND).waitWhileBusy()).isTrue();
    }

    @Test
    void aComputerThatStaysBusyStopsTheCheck() {
        assertThatThrownBy(computer(2000, 6000, Long.MAX_VALUE)::waitWhileBusy)
                .isInstanceOf(ComputerBusy.class)
                .hasMessageContaining("for 30 s");
    }
}
