@echo off
rem Runs Retort from an unpacked archive. It needs Java 17 or newer, on the PATH or in JAVA_HOME.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable %RETORT_JAVA_OPTS% -jar "%~dp0..\retort.jar" %*
exit /b %ERRORLEVEL%
