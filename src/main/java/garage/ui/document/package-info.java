/**
 * The open text and its one state, and what changes it: loading, editing, saving and drafts.
 * Nothing here touches a control.
 */
@NullMarked
package garage.ui.document;

import org.jspecify.annotations.NullMarked;
