// Checksums, digests and password hashes.
#include "show.h"

void main() {
  string long = repeat_string("0123456789", 26), fresh = crypt("secret", 0), old = oldcrypt("secret", 0);

  SHOW(({ crc32("abc"), crc32(""), crc32(allocate_buffer(4)) }));
  SHOW(({ sha1("abc"), sha1(allocate_buffer(4)) }));
  foreach (string name in ({ "md4", "MD5", "sha1", "sha224", "sha256", "sha384", "sha512", "sha3-224", "sha3-256",
                             "sha3-384", "sha3-512", "ripemd160", "blake2b512", "blake2s256", "sm3" }))
    write(name + " " + hash(name, "") + " " + sha1(hash(name, long) + hash(name, long[0..55]) + hash(name, long[0..127])) + "\n");
  SHOW(hash("nonesuch", ""));
  foreach (string salt in ({ "ab", "abcdef", "!~", "{ ", "$1$salt", "$1$saltsaltsalt$x", "$5$salt$", "$6$saltsaltsaltsaltsalt",
                             "$6$rounds=10$salt", "$2a$04$abcdefghijklmnopqrstuv", "$2x$04$abcdefghijklmnopqrstuv",
                             "$2y$05$ABCDEFGHIJKLMNOPQRSTU.", "$2a$99$short", "*0" }))
    show(__LINE__, (: crypt, "pass wörd", salt :));
  write(fresh[0..2] + (crypt("secret", fresh) == fresh) + (crypt("other", fresh) == fresh) + "\n");
  SHOW(({ oldcrypt("secret", "ab"), oldcrypt("", "salty"), oldcrypt(repeat_string("long", 40), "ab"), oldcrypt(repeat_string("x", 47), "ab") }));
  write("" + (oldcrypt("secret", old) == old) + (oldcrypt("other", old) == old) + "\n");
}
