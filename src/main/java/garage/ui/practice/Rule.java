package garage.ui.practice;

import static garage.ui.text.Messages.text;

/** The rules that a prediction can miss. */
enum Rule {
    LOWEST_NUMBER("rule.lowest"),
    PARK_IF_FREE("rule.park"),
    WAIT_IF_FULL("rule.wait"),
    FIRST_IN_QUEUE("rule.queue");

    private final String key;

    Rule(String key) {
        this.key = key;
    }

    String wording() {
        return text(key);
    }
}
