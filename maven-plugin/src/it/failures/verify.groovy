def log = new File(basedir, 'build.log').text
assert (log =~ /\[ERROR\] \S+broken\.c:\[2,10\] .*missing/).count == 2
assert log.contains('Tests are skipped.')
assert log.contains('Tests run: 2, Failures: 1, Errors: 0')
assert log.contains('adder_test.c:2')
assert !new File(basedir, 'target/classes/lpc/broken.class').exists()

def report = new File(basedir, 'target/surefire-reports/TEST-lpc.adder_test.xml').text
assert report.contains('expected 5, got 4')
