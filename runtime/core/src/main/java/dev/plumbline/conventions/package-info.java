/** Changes between the axes and angles of DRDC, JAUS, REP 103, the UAV DevBoard and RRFC 4. */
@NullMarked
package dev.plumbline.conventions;

import org.jspecify.annotations.NullMarked;
