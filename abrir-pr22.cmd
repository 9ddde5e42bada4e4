@echo off
rem Double-click on Windows: installs into .venv on first use, then opens the local page.
rem The messages need no accent, so that they read the same in every code page.
setlocal
title PR-22
pushd "%~dp0"
if not defined PR22_LANG set "PR22_LANG=es"
set "OURS=.venv\Scripts\python.exe"
set "IS_FIT=import sys; sys.exit(not (sys.version_info >= (3, 11) and sys.maxsize > 2**32))"
set "IS_CURRENT=import runpy, sys; from coes_pr22.spec.version import VERSION; sys.exit(VERSION != runpy.run_path('spec/version.py')['VERSION'])"
set "HAS_AVX2=import ctypes, sys; sys.exit(not ctypes.windll.kernel32.IsProcessorFeaturePresent(40))"

if not exist pyproject.toml goto still_zipped
if not exist "%OURS%" goto find_python
"%OURS%" -c "%IS_CURRENT%" >nul 2>nul
if "%errorlevel%"=="0" goto open

:find_python
rem Where Python is missing, "python" is a shortcut to Microsoft's store, so each candidate is tried.
set "SYSTEM_PYTHON=py -3"
%SYSTEM_PYTHON% -c "%IS_FIT%" >nul 2>nul
if "%errorlevel%"=="0" goto install
set "SYSTEM_PYTHON=python"
%SYSTEM_PYTHON% -c "%IS_FIT%" >nul 2>nul
if not "%errorlevel%"=="0" goto no_python

:install
echo Preparando PR-22. Solo ocurre la primera vez; necesita Internet y tarda unos minutos.
%SYSTEM_PYTHON% -m venv .venv
if not "%errorlevel%"=="0" goto not_installed
set "EXTRAS=docs"
"%OURS%" -c "%HAS_AVX2%"
if not "%errorlevel%"=="0" set "EXTRAS=docs,old-cpu"
"%OURS%" -m pip install --quiet --disable-pip-version-check -c constraints.txt ".[%EXTRAS%]"
if not "%errorlevel%"=="0" goto not_installed

:open
echo Abriendo PR-22 en su navegador. Deje abierta esta ventana mientras lo use.
"%OURS%" -m coes_pr22 serve --port 0
if not "%errorlevel%"=="0" goto stop
exit /b 0

:still_zipped
echo Faltan los archivos de PR-22 junto a este. Si sigue dentro de un ZIP, haga clic derecho en el ZIP,
echo elija "Extraer todo" y abra este archivo desde la nueva carpeta.
goto stop

:no_python
echo PR-22 necesita Python 3.11 o posterior, de 64 bits, y no lo encuentra en este equipo.
echo   1. Descargue el instalador de https://www.python.org/downloads/windows/
echo   2. Instale Python. Marque la casilla "Add python.exe to PATH", si aparece.
echo   3. Vuelva a abrir este archivo.
echo Si su equipo no le permite instalar programas, pida ayuda al personal de sistemas.
goto stop

:not_installed
echo No se pudo instalar PR-22. Compruebe que tiene Internet y que puede escribir en esta carpeta, y vuelva
echo a abrir este archivo. Si su empresa usa un proxy, muestre el mensaje de arriba al personal de sistemas.

:stop
pause
exit /b 1
