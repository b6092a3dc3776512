fn main() -> vec4f {
  return emit(u.color);
}
