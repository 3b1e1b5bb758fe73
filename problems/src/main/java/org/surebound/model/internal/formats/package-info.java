/**
 * Readers of model files. A misread file would get a proved answer to the wrong question, so what
 * is ambiguous is refused or reported. Not public API.
 */
@NullMarked
package org.surebound.model.internal.formats;

import org.jspecify.annotations.NullMarked;
