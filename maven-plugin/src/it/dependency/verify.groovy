assert new File(basedir, 'build.log').text.contains('Tests run: 1, Failures: 0, Errors: 0')

def names = new java.util.zip.ZipFile(new File(basedir, 'game/target/game-1.jar')).entries()*.name
assert names.containsAll(['lpc/sword.class', 'lpc/std/weapon.class', 'META-INF/lpc/sword.c'])
assert !names.contains('META-INF/lpc/std/weapon.c')
