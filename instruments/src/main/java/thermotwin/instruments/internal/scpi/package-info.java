/** The instrument's side of SCPI and IEEE 488.2: parser, command tables, status and errors. */
@NullMarked
package thermotwin.instruments.internal.scpi;

import org.jspecify.annotations.NullMarked;
