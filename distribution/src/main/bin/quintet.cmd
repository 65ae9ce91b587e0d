@echo off
rem Runs the quintet command. It needs Java 17 or later, on the PATH or in JAVA_HOME.
setlocal
set "QUINTET_JAVA=java"
if defined JAVA_HOME set "QUINTET_JAVA=%JAVA_HOME%\bin\java"
"%QUINTET_JAVA%" -XX:-UsePerfData -jar "%~dp0..\lib\quintet.jar" %*
exit /b %ERRORLEVEL%
