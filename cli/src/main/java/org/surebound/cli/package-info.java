/** The {@code surebound} command. */
@NullMarked
package org.surebound.cli;

import org.jspecify.annotations.NullMarked;
