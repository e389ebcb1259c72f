/** Serial manipulators, in the link and joint parameters of JAUS and DRDC TR 2005-228. */
@NullMarked
package dev.plumbline.kinematics;

import org.jspecify.annotations.NullMarked;
