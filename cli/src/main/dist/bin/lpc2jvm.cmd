@echo off
rem Runs lpc2jvm. JAVA_HOME chooses the JDK, JAVA_OPTS adds JVM options, and LPC2JVM_CLASSPATH adds
rem jars, such as those with efuns or JDBC drivers.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\*"
if defined LPC2JVM_CLASSPATH set "JARS=%JARS%;%LPC2JVM_CLASSPATH%"
"%JAVA%" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%JARS%" org.lpc2jvm.cli.Main %*
exit /b %ERRORLEVEL%
