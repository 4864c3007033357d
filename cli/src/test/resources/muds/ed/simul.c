void note(string text) { master()->add_note(text); }
