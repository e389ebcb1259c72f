package app;

import dev.plumbline.annotations.Si;

record Gap(@Si("m") double range) {}
