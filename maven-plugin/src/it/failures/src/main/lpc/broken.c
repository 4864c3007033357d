int count() {
  return missing;
}
