@echo off
rem Runs Retort from an unpacked archive. It needs Java 17 or newer, on the PATH or in JAVA_HOME.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

rem Retort writes UTF-8, which the console shows only in code page 65001. The user's own is put back at the end.
rem Without the redirection, chcp would swallow a scenario on standard input.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 <nul >nul

"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable %RETORT_JAVA_OPTS% -jar "%~dp0..\retort.jar" %*
set "STATUS=%ERRORLEVEL%"

if defined PAGE chcp %PAGE% <nul >nul
if "%STATUS%"=="9009" echo retort: needs Java 17 or newer, on the PATH or in JAVA_HOME 1>&2
exit /b %STATUS%
