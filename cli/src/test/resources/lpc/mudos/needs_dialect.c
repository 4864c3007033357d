// error: no longer an efun: if this mudlib was written for MudOS or an old FluffOS, use --dialect mudos
int main() { return tail("/log"); }
