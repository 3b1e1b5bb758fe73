/** Shor's relaxation at the nodes: its blocks, rows and cuts, and the rounds that solve it. */
@NullMarked
package org.surebound.relaxations.internal.sdp;

import org.jspecify.annotations.NullMarked;
