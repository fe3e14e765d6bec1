@echo off
rem Runs Sheetproof. It needs Java 17 or newer, and writes nothing into its own folder.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0.."
set "plugins=%root%\plugins"
if defined SHEETPROOF_PLUGINS set "plugins=%SHEETPROOF_PLUGINS%"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
set "main=dev.sheetproof.cli.Sheetproof"

"%java%" -cp "%root%\lib\*;" --dry-run %main% >nul 2>&1
if errorlevel 1 goto broken

rem timeout refuses to run when standard input is no console.
set "attended=true"
"%SystemRoot%\System32\timeout.exe" /t 0 >nul 2>&1
if errorlevel 1 set "attended=false"

rem The quick compiler alone starts faster. Only these commands run long enough to repay the other.
set "level=1"
for %%c in (qualify explore replay) do if "%~1"=="%%c" set "level=4"

rem Sheetproof writes UTF-8. chcp would swallow piped input, so it gets none.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
chcp 65001 <nul >nul 2>&1
"%java%" -XX:TieredStopAtLevel=%level% -XX:+UseSerialGC -Dsheetproof.terminal=%attended% -Dsheetproof.attended=%attended% -Dsheetproof.plugins="%plugins%\." -cp "%root%\lib\*;%plugins%\*" %main% %*
set "code=%errorlevel%"
chcp %page% <nul >nul 2>&1
exit /b %code%

:broken
rem Exit 3: a broken installation says nothing about a part, and Java's own 1 would blame it.
>&2 echo sheetproof: cannot start; it needs Java 17 or newer, on PATH or in JAVA_HOME, and all of its lib folder
exit /b 3
