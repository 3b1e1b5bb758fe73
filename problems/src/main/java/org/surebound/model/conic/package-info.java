/**
 * Builds and reads linear, second-order cone and semidefinite models, with exact or interval data.
 */
@NullMarked
package org.surebound.model.conic;

import org.jspecify.annotations.NullMarked;
