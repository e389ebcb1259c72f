package app;

import dev.plumbline.annotations.Si;

record Fix(@Si("m") double near, @Si("m") double far, Gap echo) {}
