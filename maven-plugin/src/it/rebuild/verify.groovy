def log = new File(basedir, 'build.log').text
def counts = (log =~ /Compiled (\d+) LPC|Nothing to compile/).collect { it[1] ?: '0' }
// Everything; nothing; the header's one user; the parent and two heirs; all that are left.
assert counts == ['4', '0', '1', '3', '3']
assert log.contains('lpc2jvm:check')

def classes = new File(basedir, 'target/classes')
assert new File(classes, 'lpc/std/room.class').isFile()
assert !new File(classes, 'lpc/spare/torch.class').exists()
assert !new File(classes, 'META-INF/lpc/spare/torch.c').exists()
