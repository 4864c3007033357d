// flags: --dialect mudos
// not FluffOS: it has no MudOS dialect, so it counts characters and not bytes, and crypt does not default to DES.
// In the MudOS dialect a byte is a character and a column, and columns wrap at spaces.
void main() {
  string hash = crypt("secret", 0);

  printf("[%8s][%.3s][%c%c]\n", "中文", "中文", 0xc3, 0xa9);
  printf("%-=5s|\n", "well-known ab cd");
  printf("%d %d %d\n", strwidth("中文"), strsrch("中文a", "a"), sizeof(explode("中\r\n", "")));
  printf("%d %d\n", pcre_match("é", "^..$"), regexp("é", "^..$"));
  printf("%d %d\n", strlen(hash), crypt("secret", hash[0..1]) == hash);
  printf("%s\n", oldcrypt("123", "12"));
}
