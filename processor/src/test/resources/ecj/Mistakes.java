import dev.plumbline.annotations.*;

final class Mistakes {
  record Length(@Si("m") double value) {}

  record Time(@Si("s") double value) {}

  record Mass(@Si("kg") double mass, @Si("kg") double tare) {}

  @Adapter
  interface OtherDimension {
    Time convert(Length length);
  }

  @Adapter
  interface NoSource {
    Mass convert(Length length);
  }

  @Message
  record TooNarrow(@Wire(type = WireType.UINT32) int count) {}
}
