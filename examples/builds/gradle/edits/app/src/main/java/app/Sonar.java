package app;

import dev.plumbline.annotations.Adapter;

@Adapter
interface Sonar {
  Fix convert(Raw raw);
}
