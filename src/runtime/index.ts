export { FunctionError } from '../engine/errors.js';
export type { MessageError } from '../engine/errors.js';
export type { Part } from '../engine/format/format.js';
export type { MessageFunction } from '../engine/functions/types.js';
export { compile } from './compile.js';
export type { CompiledMessage, CompileOptions } from './compile.js';
export { createTranslator } from './translator.js';
export type { TranslationError, Translator, TranslatorOptions } from './translator-types.js';
