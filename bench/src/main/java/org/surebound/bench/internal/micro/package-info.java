/** JMH benchmarks of the innermost loops. */
@NullMarked
package org.surebound.bench.internal.micro;

import org.jspecify.annotations.NullMarked;
