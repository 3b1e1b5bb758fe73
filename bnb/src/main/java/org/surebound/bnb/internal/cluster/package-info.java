/** Searches in rounds of tasks, which some cluster runs. It knows no particular cluster. */
@NullMarked
package org.surebound.bnb.internal.cluster;

import org.jspecify.annotations.NullMarked;
