/** Searches on Apache Spark. Start at {@link org.surebound.spark.SureboundSpark}. */
@NullMarked
package org.surebound.spark;

import org.jspecify.annotations.NullMarked;
