// Generated from openapi/register.yaml by `npm run generate`. Do not edit.
import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);

export function createValidators(runtime) {
const exports = {};
"use strict";
exports.Catalogs = validate20;
const schema31 = {"type":"object","description":"Also the file format of `registro catalogs export` and `import`.","required":["departamentos","tipos_licencia","tipos_documento","roles"],"properties":{"departamentos":{"type":"array","minItems":1,"items":{"type":"object","required":["id","nombre"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"nombre":{"type":"string","minLength":1,"maxLength":200}}}},"tipos_licencia":{"type":"array","items":{"type":"object","required":["id","nombre"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"nombre":{"type":"string","minLength":1,"maxLength":200},"descripcion":{"type":["string","null"],"maxLength":200}}}},"tipos_documento":{"type":"array","items":{"type":"object","required":["id","nombre"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"nombre":{"type":"string","minLength":1,"maxLength":200}}}},"roles":{"type":"array","items":{"allOf":[{"type":"object","required":["id","nombre"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"nombre":{"type":"string","minLength":1,"maxLength":200}}},{"type":"object","required":["restringido"],"properties":{"restringido":{"type":"boolean","description":"Only an administrator may assign it."}}}]}}}};
const formats0 = runtime.formats.int32;
const func1 = require("ajv/dist/runtime/ucs2length").default;

function validate20(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate20.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.departamentos === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "departamentos"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.tipos_licencia === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "tipos_licencia"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.tipos_documento === undefined){
const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "tipos_documento"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data.roles === undefined){
const err3 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "roles"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data.departamentos !== undefined){
let data0 = data.departamentos;
if(Array.isArray(data0)){
if(data0.length < 1){
const err4 = {instancePath:instancePath+"/departamentos",schemaPath:"#/properties/departamentos/minItems",keyword:"minItems",params:{limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
if(data1.id === undefined){
const err5 = {instancePath:instancePath+"/departamentos/" + i0,schemaPath:"#/properties/departamentos/items/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data1.nombre === undefined){
const err6 = {instancePath:instancePath+"/departamentos/" + i0,schemaPath:"#/properties/departamentos/items/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data1.id !== undefined){
let data2 = data1.id;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err7 = {instancePath:instancePath+"/departamentos/" + i0+"/id",schemaPath:"#/properties/departamentos/items/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err8 = {instancePath:instancePath+"/departamentos/" + i0+"/id",schemaPath:"#/properties/departamentos/items/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(data2 < 0 || isNaN(data2)){
const err9 = {instancePath:instancePath+"/departamentos/" + i0+"/id",schemaPath:"#/properties/departamentos/items/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(!(formats0.validate(data2))){
const err10 = {instancePath:instancePath+"/departamentos/" + i0+"/id",schemaPath:"#/properties/departamentos/items/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
if(data1.nombre !== undefined){
let data3 = data1.nombre;
if(typeof data3 === "string"){
if(func1(data3) > 200){
const err11 = {instancePath:instancePath+"/departamentos/" + i0+"/nombre",schemaPath:"#/properties/departamentos/items/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(func1(data3) < 1){
const err12 = {instancePath:instancePath+"/departamentos/" + i0+"/nombre",schemaPath:"#/properties/departamentos/items/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
else {
const err13 = {instancePath:instancePath+"/departamentos/" + i0+"/nombre",schemaPath:"#/properties/departamentos/items/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
else {
const err14 = {instancePath:instancePath+"/departamentos/" + i0,schemaPath:"#/properties/departamentos/items/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
else {
const err15 = {instancePath:instancePath+"/departamentos",schemaPath:"#/properties/departamentos/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
if(data.tipos_licencia !== undefined){
let data4 = data.tipos_licencia;
if(Array.isArray(data4)){
const len1 = data4.length;
for(let i1=0; i1<len1; i1++){
let data5 = data4[i1];
if(data5 && typeof data5 == "object" && !Array.isArray(data5)){
if(data5.id === undefined){
const err16 = {instancePath:instancePath+"/tipos_licencia/" + i1,schemaPath:"#/properties/tipos_licencia/items/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(data5.nombre === undefined){
const err17 = {instancePath:instancePath+"/tipos_licencia/" + i1,schemaPath:"#/properties/tipos_licencia/items/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
if(data5.id !== undefined){
let data6 = data5.id;
if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){
const err18 = {instancePath:instancePath+"/tipos_licencia/" + i1+"/id",schemaPath:"#/properties/tipos_licencia/items/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 > 2147483647 || isNaN(data6)){
const err19 = {instancePath:instancePath+"/tipos_licencia/" + i1+"/id",schemaPath:"#/properties/tipos_licencia/items/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(data6 < 1 || isNaN(data6)){
const err20 = {instancePath:instancePath+"/tipos_licencia/" + i1+"/id",schemaPath:"#/properties/tipos_licencia/items/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(!(formats0.validate(data6))){
const err21 = {instancePath:instancePath+"/tipos_licencia/" + i1+"/id",schemaPath:"#/properties/tipos_licencia/items/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
}
if(data5.nombre !== undefined){
let data7 = data5.nombre;
if(typeof data7 === "string"){
if(func1(data7) > 200){
const err22 = {instancePath:instancePath+"/tipos_licencia/" + i1+"/nombre",schemaPath:"#/properties/tipos_licencia/items/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(func1(data7) < 1){
const err23 = {instancePath:instancePath+"/tipos_licencia/" + i1+"/nombre",schemaPath:"#/properties/tipos_licencia/items/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
else {
const err24 = {instancePath:instancePath+"/tipos_licencia/" + i1+"/nombre",schemaPath:"#/properties/tipos_licencia/items/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
if(data5.descripcion !== undefined){
let data8 = data5.descripcion;
if((typeof data8 !== "string") && (data8 !== null)){
const err25 = {instancePath:instancePath+"/tipos_licencia/" + i1+"/descripcion",schemaPath:"#/properties/tipos_licencia/items/properties/descripcion/type",keyword:"type",params:{type: schema31.properties.tipos_licencia.items.properties.descripcion.type}};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
if(typeof data8 === "string"){
if(func1(data8) > 200){
const err26 = {instancePath:instancePath+"/tipos_licencia/" + i1+"/descripcion",schemaPath:"#/properties/tipos_licencia/items/properties/descripcion/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
}
}
else {
const err27 = {instancePath:instancePath+"/tipos_licencia/" + i1,schemaPath:"#/properties/tipos_licencia/items/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
}
else {
const err28 = {instancePath:instancePath+"/tipos_licencia",schemaPath:"#/properties/tipos_licencia/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
if(data.tipos_documento !== undefined){
let data9 = data.tipos_documento;
if(Array.isArray(data9)){
const len2 = data9.length;
for(let i2=0; i2<len2; i2++){
let data10 = data9[i2];
if(data10 && typeof data10 == "object" && !Array.isArray(data10)){
if(data10.id === undefined){
const err29 = {instancePath:instancePath+"/tipos_documento/" + i2,schemaPath:"#/properties/tipos_documento/items/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
if(data10.nombre === undefined){
const err30 = {instancePath:instancePath+"/tipos_documento/" + i2,schemaPath:"#/properties/tipos_documento/items/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
if(data10.id !== undefined){
let data11 = data10.id;
if(!(((typeof data11 == "number") && (!(data11 % 1) && !isNaN(data11))) && (isFinite(data11)))){
const err31 = {instancePath:instancePath+"/tipos_documento/" + i2+"/id",schemaPath:"#/properties/tipos_documento/items/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
if((typeof data11 == "number") && (isFinite(data11))){
if(data11 > 2147483647 || isNaN(data11)){
const err32 = {instancePath:instancePath+"/tipos_documento/" + i2+"/id",schemaPath:"#/properties/tipos_documento/items/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
if(data11 < 0 || isNaN(data11)){
const err33 = {instancePath:instancePath+"/tipos_documento/" + i2+"/id",schemaPath:"#/properties/tipos_documento/items/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
if(!(formats0.validate(data11))){
const err34 = {instancePath:instancePath+"/tipos_documento/" + i2+"/id",schemaPath:"#/properties/tipos_documento/items/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
}
if(data10.nombre !== undefined){
let data12 = data10.nombre;
if(typeof data12 === "string"){
if(func1(data12) > 200){
const err35 = {instancePath:instancePath+"/tipos_documento/" + i2+"/nombre",schemaPath:"#/properties/tipos_documento/items/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
if(func1(data12) < 1){
const err36 = {instancePath:instancePath+"/tipos_documento/" + i2+"/nombre",schemaPath:"#/properties/tipos_documento/items/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
else {
const err37 = {instancePath:instancePath+"/tipos_documento/" + i2+"/nombre",schemaPath:"#/properties/tipos_documento/items/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
}
}
else {
const err38 = {instancePath:instancePath+"/tipos_documento/" + i2,schemaPath:"#/properties/tipos_documento/items/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
}
else {
const err39 = {instancePath:instancePath+"/tipos_documento",schemaPath:"#/properties/tipos_documento/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
if(data.roles !== undefined){
let data13 = data.roles;
if(Array.isArray(data13)){
const len3 = data13.length;
for(let i3=0; i3<len3; i3++){
let data14 = data13[i3];
if(data14 && typeof data14 == "object" && !Array.isArray(data14)){
if(data14.id === undefined){
const err40 = {instancePath:instancePath+"/roles/" + i3,schemaPath:"#/properties/roles/items/allOf/0/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
if(data14.nombre === undefined){
const err41 = {instancePath:instancePath+"/roles/" + i3,schemaPath:"#/properties/roles/items/allOf/0/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
if(data14.id !== undefined){
let data15 = data14.id;
if(!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))){
const err42 = {instancePath:instancePath+"/roles/" + i3+"/id",schemaPath:"#/properties/roles/items/allOf/0/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
if((typeof data15 == "number") && (isFinite(data15))){
if(data15 > 2147483647 || isNaN(data15)){
const err43 = {instancePath:instancePath+"/roles/" + i3+"/id",schemaPath:"#/properties/roles/items/allOf/0/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
if(data15 < 0 || isNaN(data15)){
const err44 = {instancePath:instancePath+"/roles/" + i3+"/id",schemaPath:"#/properties/roles/items/allOf/0/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
if(!(formats0.validate(data15))){
const err45 = {instancePath:instancePath+"/roles/" + i3+"/id",schemaPath:"#/properties/roles/items/allOf/0/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
}
if(data14.nombre !== undefined){
let data16 = data14.nombre;
if(typeof data16 === "string"){
if(func1(data16) > 200){
const err46 = {instancePath:instancePath+"/roles/" + i3+"/nombre",schemaPath:"#/properties/roles/items/allOf/0/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
if(func1(data16) < 1){
const err47 = {instancePath:instancePath+"/roles/" + i3+"/nombre",schemaPath:"#/properties/roles/items/allOf/0/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
else {
const err48 = {instancePath:instancePath+"/roles/" + i3+"/nombre",schemaPath:"#/properties/roles/items/allOf/0/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
}
}
else {
const err49 = {instancePath:instancePath+"/roles/" + i3,schemaPath:"#/properties/roles/items/allOf/0/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
if(data14 && typeof data14 == "object" && !Array.isArray(data14)){
if(data14.restringido === undefined){
const err50 = {instancePath:instancePath+"/roles/" + i3,schemaPath:"#/properties/roles/items/allOf/1/required",keyword:"required",params:{missingProperty: "restringido"}};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
if(data14.restringido !== undefined){
if(typeof data14.restringido !== "boolean"){
const err51 = {instancePath:instancePath+"/roles/" + i3+"/restringido",schemaPath:"#/properties/roles/items/allOf/1/properties/restringido/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
}
else {
const err52 = {instancePath:instancePath+"/roles/" + i3,schemaPath:"#/properties/roles/items/allOf/1/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
}
}
else {
const err53 = {instancePath:instancePath+"/roles",schemaPath:"#/properties/roles/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
}
}
else {
const err54 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
validate20.errors = vErrors;
return errors === 0;
}
validate20.evaluated = {"props":{"departamentos":true,"tipos_licencia":true,"tipos_documento":true,"roles":true},"dynamicProps":false,"dynamicItems":false};

exports.RegisterRequest = validate21;
const schema32 = {"type":"object","required":["usuarioLogin","usuarioCorreo","usuarioPassword","usuarioNombre","usuarioApellido","departamentoId"],"properties":{"usuarioLogin":{"type":"string","description":"Unique, whatever its letter case, its width, its kind of apostrophe and its invisible marks.","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"usuarioCorreo":{"type":"string","description":"Unique, whatever its letter case. Letters outside ASCII, such as ñ, are accepted.","format":"email","maxLength":254},"usuarioPassword":{"type":"string","description":"Every character counts, spaces too. The operator may ask for a longer minimum.","format":"password","minLength":6,"maxLength":1024,"not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"},"x-new-password":true},"usuarioNombre":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"usuarioApellido":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"departamentoId":{"type":"integer","description":"An id from the catalog `departamentos`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos"},"usuarioFechaNacimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, and not in the future.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-not-future":true,"x-omitempty":true},"usuarioCelular":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioDpi":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioTipoDocumento":{"type":["integer","null"],"description":"An id from the catalog `tipos_documento`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"tipos_documento","x-omitempty":true},"usuarioNit":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioRolId":{"type":["integer","null"],"description":"An id from the catalog `roles`. A new user without one gets 0.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"roles"},"poseeLicencia":{"type":["boolean","null"],"description":"When true, the four license fields follow `LicenseFields`. Otherwise they are dropped."},"licenciaTipo":{"type":["integer","null"],"format":"int32","description":"Required with a license. An id from the catalog `tipos_licencia`."},"licenciaNumero":{"type":["string","null"],"description":"Required with a license."},"licenciaPrimerAnio":{"type":["integer","null"],"format":"int32","description":"The year of the first license."},"licenciaFechaVencimiento":{"type":["string","null"],"description":"The expiry, as an ISO 8601 date or date-time."}},"if":{"required":["poseeLicencia"],"properties":{"poseeLicencia":{"const":true}}},"then":{"type":"object","required":["licenciaTipo","licenciaNumero"],"properties":{"licenciaTipo":{"type":"integer","description":"An id from the catalog `tipos_licencia`.","format":"int32","minimum":1,"maximum":2147483647,"x-catalog":"tipos_licencia"},"licenciaNumero":{"type":"string","description":"Reminders show only its last four characters.","minLength":1,"maxLength":50,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"licenciaPrimerAnio":{"type":["integer","null"],"description":"The year of the first license.","format":"int32","minimum":1900,"maximum":2100},"licenciaFechaVencimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, past or future. Without it there are no reminders.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}}}}};
const formats12 = runtime.formats["calendar-day"];
const formats14 = runtime.formats.email;

function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate21.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
const _errs1 = errors;
let valid0 = true;
const _errs2 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.poseeLicencia === undefined) && (missing0 = "poseeLicencia")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
else {
if(data.poseeLicencia !== undefined){
if(true !== data.poseeLicencia){
const err1 = {};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
}
var _valid0 = _errs2 === errors;
errors = _errs1;
if(vErrors !== null){
if(_errs1){
vErrors.length = _errs1;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs4 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.licenciaTipo === undefined){
const err2 = {instancePath,schemaPath:"#/then/required",keyword:"required",params:{missingProperty: "licenciaTipo"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data.licenciaNumero === undefined){
const err3 = {instancePath,schemaPath:"#/then/required",keyword:"required",params:{missingProperty: "licenciaNumero"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data.licenciaTipo !== undefined){
let data1 = data.licenciaTipo;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err4 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(!(formats0.validate(data1))){
const err7 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
if(data.licenciaNumero !== undefined){
let data2 = data.licenciaNumero;
if(typeof data2 === "string"){
if(func1(data2) > 50){
const err8 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/then/properties/licenciaNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(func1(data2) < 1){
const err9 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/then/properties/licenciaNumero/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/then/properties/licenciaNumero/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.licenciaPrimerAnio !== undefined){
let data3 = data.licenciaPrimerAnio;
if((!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))) && (data3 !== null)){
const err11 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/type",keyword:"type",params:{type: schema32.then.properties.licenciaPrimerAnio.type}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 2100 || isNaN(data3)){
const err12 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2100}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(data3 < 1900 || isNaN(data3)){
const err13 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1900}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(!(formats0.validate(data3))){
const err14 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data4 = data.licenciaFechaVencimiento;
if((typeof data4 !== "string") && (data4 !== null)){
const err15 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/then/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: schema32.then.properties.licenciaFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(typeof data4 === "string"){
if(!(formats12(data4))){
const err16 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/then/properties/licenciaFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
}
else {
const err17 = {instancePath,schemaPath:"#/then/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
var _valid0 = _errs4 === errors;
valid0 = _valid0;
if(valid0){
var props0 = {};
props0.licenciaTipo = true;
props0.licenciaNumero = true;
props0.licenciaPrimerAnio = true;
props0.licenciaFechaVencimiento = true;
props0.poseeLicencia = true;
}
}
if(!valid0){
const err18 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioLogin === undefined){
const err19 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioLogin"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(data.usuarioCorreo === undefined){
const err20 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioCorreo"}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(data.usuarioPassword === undefined){
const err21 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioPassword"}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
if(data.usuarioNombre === undefined){
const err22 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioNombre"}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(data.usuarioApellido === undefined){
const err23 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioApellido"}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
if(data.departamentoId === undefined){
const err24 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "departamentoId"}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
if(props0 !== true){
props0 = props0 || {};
props0.usuarioLogin = true;
props0.usuarioCorreo = true;
props0.usuarioPassword = true;
props0.usuarioNombre = true;
props0.usuarioApellido = true;
props0.departamentoId = true;
props0.usuarioFechaNacimiento = true;
props0.usuarioCelular = true;
props0.usuarioDpi = true;
props0.usuarioTipoDocumento = true;
props0.usuarioNit = true;
props0.usuarioRolId = true;
props0.poseeLicencia = true;
props0.licenciaTipo = true;
props0.licenciaNumero = true;
props0.licenciaPrimerAnio = true;
props0.licenciaFechaVencimiento = true;
}
if(data.usuarioLogin !== undefined){
let data5 = data.usuarioLogin;
if(typeof data5 === "string"){
if(func1(data5) > 100){
const err25 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
if(func1(data5) < 1){
const err26 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
else {
const err27 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
if(data.usuarioCorreo !== undefined){
let data6 = data.usuarioCorreo;
if(typeof data6 === "string"){
if(func1(data6) > 254){
const err28 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/maxLength",keyword:"maxLength",params:{limit: 254}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
if(!(formats14(data6))){
const err29 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/format",keyword:"format",params:{format: "email"}};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
else {
const err30 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
if(data.usuarioPassword !== undefined){
let data7 = data.usuarioPassword;
if(typeof data7 === "string"){
if(func1(data7) > 1024){
const err31 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/maxLength",keyword:"maxLength",params:{limit: 1024}};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
if(func1(data7) < 6){
const err32 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/minLength",keyword:"minLength",params:{limit: 6}};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
}
else {
const err33 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
if(data.usuarioNombre !== undefined){
let data8 = data.usuarioNombre;
if(typeof data8 === "string"){
if(func1(data8) > 200){
const err34 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
if(func1(data8) < 1){
const err35 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
}
else {
const err36 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
if(data.usuarioApellido !== undefined){
let data9 = data.usuarioApellido;
if(typeof data9 === "string"){
if(func1(data9) > 200){
const err37 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
if(func1(data9) < 1){
const err38 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
}
else {
const err39 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data10 = data.departamentoId;
if(!(((typeof data10 == "number") && (!(data10 % 1) && !isNaN(data10))) && (isFinite(data10)))){
const err40 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
if((typeof data10 == "number") && (isFinite(data10))){
if(data10 > 2147483647 || isNaN(data10)){
const err41 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
if(data10 < 0 || isNaN(data10)){
const err42 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
if(!(formats0.validate(data10))){
const err43 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
}
if(data.usuarioFechaNacimiento !== undefined){
let data11 = data.usuarioFechaNacimiento;
if((typeof data11 !== "string") && (data11 !== null)){
const err44 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/type",keyword:"type",params:{type: schema32.properties.usuarioFechaNacimiento.type}};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
if(typeof data11 === "string"){
if(!(formats12(data11))){
const err45 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
}
if(data.usuarioCelular !== undefined){
let data12 = data.usuarioCelular;
if((typeof data12 !== "string") && (data12 !== null)){
const err46 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/type",keyword:"type",params:{type: schema32.properties.usuarioCelular.type}};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
if(typeof data12 === "string"){
if(func1(data12) > 50){
const err47 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
}
if(data.usuarioDpi !== undefined){
let data13 = data.usuarioDpi;
if((typeof data13 !== "string") && (data13 !== null)){
const err48 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/type",keyword:"type",params:{type: schema32.properties.usuarioDpi.type}};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
if(typeof data13 === "string"){
if(func1(data13) > 50){
const err49 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
}
}
if(data.usuarioTipoDocumento !== undefined){
let data14 = data.usuarioTipoDocumento;
if((!(((typeof data14 == "number") && (!(data14 % 1) && !isNaN(data14))) && (isFinite(data14)))) && (data14 !== null)){
const err50 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/type",keyword:"type",params:{type: schema32.properties.usuarioTipoDocumento.type}};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
if((typeof data14 == "number") && (isFinite(data14))){
if(data14 > 2147483647 || isNaN(data14)){
const err51 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
if(data14 < 0 || isNaN(data14)){
const err52 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
if(!(formats0.validate(data14))){
const err53 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
}
}
if(data.usuarioNit !== undefined){
let data15 = data.usuarioNit;
if((typeof data15 !== "string") && (data15 !== null)){
const err54 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/type",keyword:"type",params:{type: schema32.properties.usuarioNit.type}};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
if(typeof data15 === "string"){
if(func1(data15) > 50){
const err55 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
}
}
if(data.usuarioRolId !== undefined){
let data16 = data.usuarioRolId;
if((!(((typeof data16 == "number") && (!(data16 % 1) && !isNaN(data16))) && (isFinite(data16)))) && (data16 !== null)){
const err56 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/type",keyword:"type",params:{type: schema32.properties.usuarioRolId.type}};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
if((typeof data16 == "number") && (isFinite(data16))){
if(data16 > 2147483647 || isNaN(data16)){
const err57 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
if(data16 < 0 || isNaN(data16)){
const err58 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
if(!(formats0.validate(data16))){
const err59 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
}
}
if(data.poseeLicencia !== undefined){
let data17 = data.poseeLicencia;
if((typeof data17 !== "boolean") && (data17 !== null)){
const err60 = {instancePath:instancePath+"/poseeLicencia",schemaPath:"#/properties/poseeLicencia/type",keyword:"type",params:{type: schema32.properties.poseeLicencia.type}};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
if(data.licenciaTipo !== undefined){
let data18 = data.licenciaTipo;
if((!(((typeof data18 == "number") && (!(data18 % 1) && !isNaN(data18))) && (isFinite(data18)))) && (data18 !== null)){
const err61 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/type",keyword:"type",params:{type: schema32.properties.licenciaTipo.type}};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
if((typeof data18 == "number") && (isFinite(data18))){
if(!(formats0.validate(data18))){
const err62 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
}
}
if(data.licenciaNumero !== undefined){
let data19 = data.licenciaNumero;
if((typeof data19 !== "string") && (data19 !== null)){
const err63 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/properties/licenciaNumero/type",keyword:"type",params:{type: schema32.properties.licenciaNumero.type}};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
}
if(data.licenciaPrimerAnio !== undefined){
let data20 = data.licenciaPrimerAnio;
if((!(((typeof data20 == "number") && (!(data20 % 1) && !isNaN(data20))) && (isFinite(data20)))) && (data20 !== null)){
const err64 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/properties/licenciaPrimerAnio/type",keyword:"type",params:{type: schema32.properties.licenciaPrimerAnio.type}};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
if((typeof data20 == "number") && (isFinite(data20))){
if(!(formats0.validate(data20))){
const err65 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/properties/licenciaPrimerAnio/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data21 = data.licenciaFechaVencimiento;
if((typeof data21 !== "string") && (data21 !== null)){
const err66 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: schema32.properties.licenciaFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
}
else {
const err67 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
validate21.errors = vErrors;
evaluated0.props = props0;
return errors === 0;
}
validate21.evaluated = {"dynamicProps":true,"dynamicItems":false};

exports.registerUserParams = validate22;
const schema33 = {"type":"object","required":[],"properties":{"Idempotency-Key":{"type":"string","maxLength":255,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate22.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data["Idempotency-Key"] !== undefined){
let data0 = data["Idempotency-Key"];
if(typeof data0 === "string"){
if(func1(data0) > 255){
const err0 = {instancePath:instancePath+"/Idempotency-Key",schemaPath:"#/properties/Idempotency-Key/maxLength",keyword:"maxLength",params:{limit: 255}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/Idempotency-Key",schemaPath:"#/properties/Idempotency-Key/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate22.errors = vErrors;
return errors === 0;
}
validate22.evaluated = {"props":{"Idempotency-Key":true},"dynamicProps":false,"dynamicItems":false};

exports.DepartmentRequest = validate23;
const schema34 = {"type":"object","required":["nombre"],"properties":{"nombre":{"type":"string","description":"Unique in its catalog, whatever its case and accents.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true}}};

function validate23(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate23.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.nombre === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.nombre !== undefined){
let data0 = data.nombre;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err1 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate23.errors = vErrors;
return errors === 0;
}
validate23.evaluated = {"props":{"nombre":true},"dynamicProps":false,"dynamicItems":false};

exports.replaceDepartmentParams = validate24;
const schema35 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate24(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate24.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate24.errors = vErrors;
return errors === 0;
}
validate24.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.removeDepartmentParams = validate25;
const schema36 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate25(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate25.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate25.errors = vErrors;
return errors === 0;
}
validate25.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.LicenseTypeRequest = validate26;
const schema37 = {"type":"object","required":["nombre"],"properties":{"nombre":{"type":"string","description":"Unique in its catalog, whatever its case and accents.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"descripcion":{"type":["string","null"],"maxLength":200,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate26(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate26.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.nombre === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.nombre !== undefined){
let data0 = data.nombre;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err1 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.descripcion !== undefined){
let data1 = data.descripcion;
if((typeof data1 !== "string") && (data1 !== null)){
const err4 = {instancePath:instancePath+"/descripcion",schemaPath:"#/properties/descripcion/type",keyword:"type",params:{type: schema37.properties.descripcion.type}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(typeof data1 === "string"){
if(func1(data1) > 200){
const err5 = {instancePath:instancePath+"/descripcion",schemaPath:"#/properties/descripcion/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate26.errors = vErrors;
return errors === 0;
}
validate26.evaluated = {"props":{"nombre":true,"descripcion":true},"dynamicProps":false,"dynamicItems":false};

exports.replaceLicenseTypeParams = validate27;
const schema38 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate27(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate27.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate27.errors = vErrors;
return errors === 0;
}
validate27.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.removeLicenseTypeParams = validate28;
const schema39 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate28(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate28.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate28.errors = vErrors;
return errors === 0;
}
validate28.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.LoginRequest = validate29;
const schema40 = {"type":"object","required":["usuario_login","usuario_password"],"properties":{"usuario_login":{"type":"string","description":"The login or the address, in any letter case.","minLength":1,"maxLength":254,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"usuario_password":{"type":"string","description":"The account's password as it is now.","format":"password","maxLength":1024,"not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"}},"usuario_codigo":{"type":["string","null"],"description":"With a second factor, the app's code or a recovery code.","maxLength":100,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate29(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate29.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuario_login === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuario_login"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.usuario_password === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuario_password"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.usuario_login !== undefined){
let data0 = data.usuario_login;
if(typeof data0 === "string"){
if(func1(data0) > 254){
const err2 = {instancePath:instancePath+"/usuario_login",schemaPath:"#/properties/usuario_login/maxLength",keyword:"maxLength",params:{limit: 254}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(func1(data0) < 1){
const err3 = {instancePath:instancePath+"/usuario_login",schemaPath:"#/properties/usuario_login/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
else {
const err4 = {instancePath:instancePath+"/usuario_login",schemaPath:"#/properties/usuario_login/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.usuario_password !== undefined){
let data1 = data.usuario_password;
if(typeof data1 === "string"){
if(func1(data1) > 1024){
const err5 = {instancePath:instancePath+"/usuario_password",schemaPath:"#/properties/usuario_password/maxLength",keyword:"maxLength",params:{limit: 1024}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/usuario_password",schemaPath:"#/properties/usuario_password/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(data.usuario_codigo !== undefined){
let data2 = data.usuario_codigo;
if((typeof data2 !== "string") && (data2 !== null)){
const err7 = {instancePath:instancePath+"/usuario_codigo",schemaPath:"#/properties/usuario_codigo/type",keyword:"type",params:{type: schema40.properties.usuario_codigo.type}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(typeof data2 === "string"){
if(func1(data2) > 100){
const err8 = {instancePath:instancePath+"/usuario_codigo",schemaPath:"#/properties/usuario_codigo/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
}
}
else {
const err9 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
validate29.errors = vErrors;
return errors === 0;
}
validate29.evaluated = {"props":{"usuario_login":true,"usuario_password":true,"usuario_codigo":true},"dynamicProps":false,"dynamicItems":false};

exports.UpdateAccountRequest = validate30;
const schema41 = {"type":"object","properties":{"usuarioNombre":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"usuarioApellido":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"departamentoId":{"type":"integer","description":"An id from the catalog `departamentos`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos"},"usuarioFechaNacimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, and not in the future.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-not-future":true,"x-omitempty":true},"usuarioCelular":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioDpi":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioTipoDocumento":{"type":["integer","null"],"description":"An id from the catalog `tipos_documento`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"tipos_documento","x-omitempty":true},"usuarioNit":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"profile":{"title":"Profile","type":["object","null"],"description":"Any JSON object that the client wants to keep, up to 4,096 bytes and 5 levels deep. Replaced whole.","additionalProperties":true,"x-max-bytes":4096,"x-max-depth":5,"x-omitempty":true},"resumenSemanal":{"type":["boolean","null"],"description":"Whether a manager gets Monday's digest."},"informeMensual":{"type":["boolean","null"],"description":"Whether an administrator gets the month's report by mail."},"aceptaWhatsapp":{"type":["boolean","null"],"description":"Whether the person agrees to reminders by WhatsApp. It lapses when the phone changes.","x-omitempty":true}}};

function validate30(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate30.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioNombre !== undefined){
let data0 = data.usuarioNombre;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err0 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(func1(data0) < 1){
const err1 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
else {
const err2 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.usuarioApellido !== undefined){
let data1 = data.usuarioApellido;
if(typeof data1 === "string"){
if(func1(data1) > 200){
const err3 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(func1(data1) < 1){
const err4 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data2 = data.departamentoId;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err6 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err7 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data2 < 0 || isNaN(data2)){
const err8 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data2))){
const err9 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data.usuarioFechaNacimiento !== undefined){
let data3 = data.usuarioFechaNacimiento;
if((typeof data3 !== "string") && (data3 !== null)){
const err10 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/type",keyword:"type",params:{type: schema41.properties.usuarioFechaNacimiento.type}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(typeof data3 === "string"){
if(!(formats12(data3))){
const err11 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
}
if(data.usuarioCelular !== undefined){
let data4 = data.usuarioCelular;
if((typeof data4 !== "string") && (data4 !== null)){
const err12 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/type",keyword:"type",params:{type: schema41.properties.usuarioCelular.type}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(typeof data4 === "string"){
if(func1(data4) > 50){
const err13 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
if(data.usuarioDpi !== undefined){
let data5 = data.usuarioDpi;
if((typeof data5 !== "string") && (data5 !== null)){
const err14 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/type",keyword:"type",params:{type: schema41.properties.usuarioDpi.type}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(typeof data5 === "string"){
if(func1(data5) > 50){
const err15 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
}
if(data.usuarioTipoDocumento !== undefined){
let data6 = data.usuarioTipoDocumento;
if((!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))) && (data6 !== null)){
const err16 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/type",keyword:"type",params:{type: schema41.properties.usuarioTipoDocumento.type}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 > 2147483647 || isNaN(data6)){
const err17 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
if(data6 < 0 || isNaN(data6)){
const err18 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(!(formats0.validate(data6))){
const err19 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
}
if(data.usuarioNit !== undefined){
let data7 = data.usuarioNit;
if((typeof data7 !== "string") && (data7 !== null)){
const err20 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/type",keyword:"type",params:{type: schema41.properties.usuarioNit.type}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(typeof data7 === "string"){
if(func1(data7) > 50){
const err21 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
}
if(data.profile !== undefined){
let data8 = data.profile;
if((!(data8 && typeof data8 == "object" && !Array.isArray(data8))) && (data8 !== null)){
const err22 = {instancePath:instancePath+"/profile",schemaPath:"#/properties/profile/type",keyword:"type",params:{type: schema41.properties.profile.type}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(runtime.largerThan(data8, 4096)){
const err23 = {instancePath:instancePath+"/profile",schemaPath:"#/properties/profile/x-max-bytes",keyword:"x-max-bytes",params:{limit: 4096}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
if(runtime.deeperThan(data8, 5)){
const err24 = {instancePath:instancePath+"/profile",schemaPath:"#/properties/profile/x-max-depth",keyword:"x-max-depth",params:{limit: 5}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
if(data.resumenSemanal !== undefined){
let data9 = data.resumenSemanal;
if((typeof data9 !== "boolean") && (data9 !== null)){
const err25 = {instancePath:instancePath+"/resumenSemanal",schemaPath:"#/properties/resumenSemanal/type",keyword:"type",params:{type: schema41.properties.resumenSemanal.type}};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
if(data.informeMensual !== undefined){
let data10 = data.informeMensual;
if((typeof data10 !== "boolean") && (data10 !== null)){
const err26 = {instancePath:instancePath+"/informeMensual",schemaPath:"#/properties/informeMensual/type",keyword:"type",params:{type: schema41.properties.informeMensual.type}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
if(data.aceptaWhatsapp !== undefined){
let data11 = data.aceptaWhatsapp;
if((typeof data11 !== "boolean") && (data11 !== null)){
const err27 = {instancePath:instancePath+"/aceptaWhatsapp",schemaPath:"#/properties/aceptaWhatsapp/type",keyword:"type",params:{type: schema41.properties.aceptaWhatsapp.type}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
}
else {
const err28 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
validate30.errors = vErrors;
return errors === 0;
}
validate30.evaluated = {"props":{"usuarioNombre":true,"usuarioApellido":true,"departamentoId":true,"usuarioFechaNacimiento":true,"usuarioCelular":true,"usuarioDpi":true,"usuarioTipoDocumento":true,"usuarioNit":true,"profile":true,"resumenSemanal":true,"informeMensual":true,"aceptaWhatsapp":true},"dynamicProps":false,"dynamicItems":false};

exports.updateMeParams = validate31;
const schema42 = {"type":"object","required":[],"properties":{"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate31(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate31.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err0 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate31.errors = vErrors;
return errors === 0;
}
validate31.evaluated = {"props":{"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.DeleteAccountRequest = validate32;
const schema43 = {"type":"object","required":["usuarioPassword"],"properties":{"usuarioPassword":{"type":"string","description":"The account's password as it is now.","format":"password","maxLength":1024,"not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"}}}};

function validate32(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate32.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioPassword === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioPassword"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.usuarioPassword !== undefined){
let data0 = data.usuarioPassword;
if(typeof data0 === "string"){
if(func1(data0) > 1024){
const err1 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/maxLength",keyword:"maxLength",params:{limit: 1024}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
else {
const err2 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
}
else {
const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
validate32.errors = vErrors;
return errors === 0;
}
validate32.evaluated = {"props":{"usuarioPassword":true},"dynamicProps":false,"dynamicItems":false};

exports.deleteMeParams = validate33;
const schema44 = {"type":"object","required":[],"properties":{"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate33(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate33.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err0 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate33.errors = vErrors;
return errors === 0;
}
validate33.evaluated = {"props":{"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.ChangeEmailRequest = validate34;
const schema45 = {"type":"object","required":["usuarioCorreo","usuarioPassword"],"properties":{"usuarioCorreo":{"type":"string","description":"Unique, whatever its letter case. Letters outside ASCII, such as ñ, are accepted.","format":"email","maxLength":254},"usuarioPassword":{"type":"string","description":"The account's password as it is now.","format":"password","maxLength":1024,"not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"}}}};

function validate34(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate34.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioCorreo === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioCorreo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.usuarioPassword === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioPassword"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.usuarioCorreo !== undefined){
let data0 = data.usuarioCorreo;
if(typeof data0 === "string"){
if(func1(data0) > 254){
const err2 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/maxLength",keyword:"maxLength",params:{limit: 254}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats14(data0))){
const err3 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/format",keyword:"format",params:{format: "email"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
else {
const err4 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.usuarioPassword !== undefined){
let data1 = data.usuarioPassword;
if(typeof data1 === "string"){
if(func1(data1) > 1024){
const err5 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/maxLength",keyword:"maxLength",params:{limit: 1024}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
else {
const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
validate34.errors = vErrors;
return errors === 0;
}
validate34.evaluated = {"props":{"usuarioCorreo":true,"usuarioPassword":true},"dynamicProps":false,"dynamicItems":false};

exports.changeEmailParams = validate35;
const schema46 = {"type":"object","required":[],"properties":{"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate35(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate35.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err0 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate35.errors = vErrors;
return errors === 0;
}
validate35.evaluated = {"props":{"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.VerifyEmailRequest = validate36;
const schema47 = {"type":"object","required":["token"],"properties":{"token":{"type":"string","description":"The value after `token=` in the link's fragment.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate36(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate36.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.token === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "token"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.token !== undefined){
let data0 = data.token;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err1 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate36.errors = vErrors;
return errors === 0;
}
validate36.evaluated = {"props":{"token":true},"dynamicProps":false,"dynamicItems":false};

exports.ChangePasswordRequest = validate37;
const schema48 = {"type":"object","required":["usuarioPasswordActual","usuarioPassword"],"properties":{"usuarioPasswordActual":{"type":"string","description":"The account's password as it is now.","format":"password","maxLength":1024,"not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"}},"usuarioPassword":{"type":"string","description":"Every character counts, spaces too. The operator may ask for a longer minimum.","format":"password","minLength":6,"maxLength":1024,"not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"},"x-new-password":true}}};

function validate37(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate37.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioPasswordActual === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioPasswordActual"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.usuarioPassword === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioPassword"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.usuarioPasswordActual !== undefined){
let data0 = data.usuarioPasswordActual;
if(typeof data0 === "string"){
if(func1(data0) > 1024){
const err2 = {instancePath:instancePath+"/usuarioPasswordActual",schemaPath:"#/properties/usuarioPasswordActual/maxLength",keyword:"maxLength",params:{limit: 1024}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/usuarioPasswordActual",schemaPath:"#/properties/usuarioPasswordActual/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.usuarioPassword !== undefined){
let data1 = data.usuarioPassword;
if(typeof data1 === "string"){
if(func1(data1) > 1024){
const err4 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/maxLength",keyword:"maxLength",params:{limit: 1024}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(func1(data1) < 6){
const err5 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/minLength",keyword:"minLength",params:{limit: 6}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
else {
const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
validate37.errors = vErrors;
return errors === 0;
}
validate37.evaluated = {"props":{"usuarioPasswordActual":true,"usuarioPassword":true},"dynamicProps":false,"dynamicItems":false};

exports.StartTotpRequest = validate38;
const schema49 = {"type":"object","required":["usuarioPassword"],"properties":{"usuarioPassword":{"type":"string","description":"The account's password as it is now.","format":"password","maxLength":1024,"not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"}}}};

function validate38(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate38.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioPassword === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioPassword"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.usuarioPassword !== undefined){
let data0 = data.usuarioPassword;
if(typeof data0 === "string"){
if(func1(data0) > 1024){
const err1 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/maxLength",keyword:"maxLength",params:{limit: 1024}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
else {
const err2 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
}
else {
const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
validate38.errors = vErrors;
return errors === 0;
}
validate38.evaluated = {"props":{"usuarioPassword":true},"dynamicProps":false,"dynamicItems":false};

exports.DisableTotpRequest = validate39;
const schema50 = {"type":"object","required":["usuarioPassword","codigo"],"properties":{"usuarioPassword":{"type":"string","description":"The account's password as it is now.","format":"password","maxLength":1024,"not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"}},"codigo":{"type":"string","description":"The six digits of the app, or a recovery code. Spaces and dashes are ignored.","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate39(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate39.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioPassword === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioPassword"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.codigo === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "codigo"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.usuarioPassword !== undefined){
let data0 = data.usuarioPassword;
if(typeof data0 === "string"){
if(func1(data0) > 1024){
const err2 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/maxLength",keyword:"maxLength",params:{limit: 1024}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.codigo !== undefined){
let data1 = data.codigo;
if(typeof data1 === "string"){
if(func1(data1) > 100){
const err4 = {instancePath:instancePath+"/codigo",schemaPath:"#/properties/codigo/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(func1(data1) < 1){
const err5 = {instancePath:instancePath+"/codigo",schemaPath:"#/properties/codigo/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/codigo",schemaPath:"#/properties/codigo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
else {
const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
validate39.errors = vErrors;
return errors === 0;
}
validate39.evaluated = {"props":{"usuarioPassword":true,"codigo":true},"dynamicProps":false,"dynamicItems":false};

exports.ConfirmTotpRequest = validate40;
const schema51 = {"type":"object","required":["codigo"],"properties":{"codigo":{"type":"string","description":"The six digits of the app, or a recovery code. Spaces and dashes are ignored.","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate40(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate40.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.codigo === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "codigo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.codigo !== undefined){
let data0 = data.codigo;
if(typeof data0 === "string"){
if(func1(data0) > 100){
const err1 = {instancePath:instancePath+"/codigo",schemaPath:"#/properties/codigo/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/codigo",schemaPath:"#/properties/codigo/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/codigo",schemaPath:"#/properties/codigo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate40.errors = vErrors;
return errors === 0;
}
validate40.evaluated = {"props":{"codigo":true},"dynamicProps":false,"dynamicItems":false};

exports.endSessionParams = validate41;
const schema52 = {"type":"object","required":["sessionId"],"properties":{"sessionId":{"type":"string","pattern":"^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$"}}};
const pattern4 = new RegExp("^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$", "u");

function validate41(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate41.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.sessionId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "sessionId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.sessionId !== undefined){
let data0 = data.sessionId;
if(typeof data0 === "string"){
if(!pattern4.test(data0)){
const err1 = {instancePath:instancePath+"/sessionId",schemaPath:"#/properties/sessionId/pattern",keyword:"pattern",params:{pattern: "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
else {
const err2 = {instancePath:instancePath+"/sessionId",schemaPath:"#/properties/sessionId/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
}
else {
const err3 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
validate41.errors = vErrors;
return errors === 0;
}
validate41.evaluated = {"props":{"sessionId":true},"dynamicProps":false,"dynamicItems":false};

exports.ForgotPasswordRequest = validate42;
const schema53 = {"type":"object","required":["usuarioCorreo"],"properties":{"usuarioCorreo":{"type":"string","description":"Unique, whatever its letter case. Letters outside ASCII, such as ñ, are accepted.","format":"email","maxLength":254}}};

function validate42(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate42.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioCorreo === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioCorreo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.usuarioCorreo !== undefined){
let data0 = data.usuarioCorreo;
if(typeof data0 === "string"){
if(func1(data0) > 254){
const err1 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/maxLength",keyword:"maxLength",params:{limit: 254}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(!(formats14(data0))){
const err2 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/format",keyword:"format",params:{format: "email"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate42.errors = vErrors;
return errors === 0;
}
validate42.evaluated = {"props":{"usuarioCorreo":true},"dynamicProps":false,"dynamicItems":false};

exports.ResetPasswordRequest = validate43;
const schema54 = {"type":"object","required":["token","usuarioPassword"],"properties":{"token":{"type":"string","description":"The value after `token=` in the link's fragment.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"usuarioPassword":{"type":"string","description":"Every character counts, spaces too. The operator may ask for a longer minimum.","format":"password","minLength":6,"maxLength":1024,"not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"},"x-new-password":true}}};

function validate43(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate43.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.token === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "token"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.usuarioPassword === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioPassword"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.token !== undefined){
let data0 = data.token;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err2 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(func1(data0) < 1){
const err3 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
else {
const err4 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.usuarioPassword !== undefined){
let data1 = data.usuarioPassword;
if(typeof data1 === "string"){
if(func1(data1) > 1024){
const err5 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/maxLength",keyword:"maxLength",params:{limit: 1024}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(func1(data1) < 6){
const err6 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/minLength",keyword:"minLength",params:{limit: 6}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
else {
const err7 = {instancePath:instancePath+"/usuarioPassword",schemaPath:"#/properties/usuarioPassword/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate43.errors = vErrors;
return errors === 0;
}
validate43.evaluated = {"props":{"token":true,"usuarioPassword":true},"dynamicProps":false,"dynamicItems":false};

exports.LicenseRequest = validate44;
const schema55 = {"allOf":[{"type":"object","required":["licenciaTipo","licenciaNumero"],"properties":{"licenciaTipo":{"type":"integer","description":"An id from the catalog `tipos_licencia`.","format":"int32","minimum":1,"maximum":2147483647,"x-catalog":"tipos_licencia"},"licenciaNumero":{"type":"string","description":"Reminders show only its last four characters.","minLength":1,"maxLength":50,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"licenciaPrimerAnio":{"type":["integer","null"],"description":"The year of the first license.","format":"int32","minimum":1900,"maximum":2100},"licenciaFechaVencimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, past or future. Without it there are no reminders.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}}}},{"type":"object","properties":{"archivos":{"type":["array","null"],"description":"Up to four JPEG, PNG or WebP pictures or PDFs, each in base64 without line breaks, of 5 MB (5,242,880 bytes) in\nall. They replace the card's files. For a license they follow `foto`, and one that is sent alone for a card that\nhas a photo is its back.\n","maxItems":4,"items":{"type":"string","format":"byte"},"x-files":true,"x-omitempty":true},"foto":{"type":["string","null"],"description":"A picture of the card in base64, without line breaks. JPEG, PNG or WebP, of at most 2 MB (2,097,152 bytes).","format":"byte","maxLength":2796204,"x-photo":true,"x-omitempty":true}}}]};
const formats52 = runtime.formats.byte;

function validate44(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate44.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.licenciaTipo === undefined){
const err0 = {instancePath,schemaPath:"#/allOf/0/required",keyword:"required",params:{missingProperty: "licenciaTipo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.licenciaNumero === undefined){
const err1 = {instancePath,schemaPath:"#/allOf/0/required",keyword:"required",params:{missingProperty: "licenciaNumero"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.licenciaTipo !== undefined){
let data0 = data.licenciaTipo;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/allOf/0/properties/licenciaTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/allOf/0/properties/licenciaTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/allOf/0/properties/licenciaTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/allOf/0/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.licenciaNumero !== undefined){
let data1 = data.licenciaNumero;
if(typeof data1 === "string"){
if(func1(data1) > 50){
const err6 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/allOf/0/properties/licenciaNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(func1(data1) < 1){
const err7 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/allOf/0/properties/licenciaNumero/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/allOf/0/properties/licenciaNumero/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.licenciaPrimerAnio !== undefined){
let data2 = data.licenciaPrimerAnio;
if((!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))) && (data2 !== null)){
const err9 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/allOf/0/properties/licenciaPrimerAnio/type",keyword:"type",params:{type: schema55.allOf[0].properties.licenciaPrimerAnio.type}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2100 || isNaN(data2)){
const err10 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/allOf/0/properties/licenciaPrimerAnio/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2100}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(data2 < 1900 || isNaN(data2)){
const err11 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/allOf/0/properties/licenciaPrimerAnio/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1900}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(!(formats0.validate(data2))){
const err12 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/allOf/0/properties/licenciaPrimerAnio/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data3 = data.licenciaFechaVencimiento;
if((typeof data3 !== "string") && (data3 !== null)){
const err13 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/allOf/0/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: schema55.allOf[0].properties.licenciaFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(typeof data3 === "string"){
if(!(formats12(data3))){
const err14 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/allOf/0/properties/licenciaFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
}
else {
const err15 = {instancePath,schemaPath:"#/allOf/0/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.archivos !== undefined){
let data4 = data.archivos;
if((!(Array.isArray(data4))) && (data4 !== null)){
const err16 = {instancePath:instancePath+"/archivos",schemaPath:"#/allOf/1/properties/archivos/type",keyword:"type",params:{type: schema55.allOf[1].properties.archivos.type}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(Array.isArray(data4)){
if(data4.length > 4){
const err17 = {instancePath:instancePath+"/archivos",schemaPath:"#/allOf/1/properties/archivos/maxItems",keyword:"maxItems",params:{limit: 4}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
const len0 = data4.length;
for(let i0=0; i0<len0; i0++){
let data5 = data4[i0];
if(typeof data5 === "string"){
if(!(formats52(data5))){
const err18 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/allOf/1/properties/archivos/items/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
else {
const err19 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/allOf/1/properties/archivos/items/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
}
}
if(data.foto !== undefined){
let data6 = data.foto;
if((typeof data6 !== "string") && (data6 !== null)){
const err20 = {instancePath:instancePath+"/foto",schemaPath:"#/allOf/1/properties/foto/type",keyword:"type",params:{type: schema55.allOf[1].properties.foto.type}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(typeof data6 === "string"){
if(func1(data6) > 2796204){
const err21 = {instancePath:instancePath+"/foto",schemaPath:"#/allOf/1/properties/foto/maxLength",keyword:"maxLength",params:{limit: 2796204}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
if(!(formats52(data6))){
const err22 = {instancePath:instancePath+"/foto",schemaPath:"#/allOf/1/properties/foto/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
}
}
else {
const err23 = {instancePath,schemaPath:"#/allOf/1/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
validate44.errors = vErrors;
return errors === 0;
}
validate44.evaluated = {"props":{"archivos":true,"foto":true,"licenciaTipo":true,"licenciaNumero":true,"licenciaPrimerAnio":true,"licenciaFechaVencimiento":true},"dynamicProps":false,"dynamicItems":false};

exports.setLicenseParams = validate45;
const schema56 = {"type":"object","required":[],"properties":{"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate45(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate45.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err0 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate45.errors = vErrors;
return errors === 0;
}
validate45.evaluated = {"props":{"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.deleteLicenseParams = validate46;
const schema57 = {"type":"object","required":[],"properties":{"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate46(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate46.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err0 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate46.errors = vErrors;
return errors === 0;
}
validate46.evaluated = {"props":{"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.replaceMyLicenseParams = validate47;
const schema58 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate47(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate47.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err5 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate47.errors = vErrors;
return errors === 0;
}
validate47.evaluated = {"props":{"id":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.removeMyLicenseParams = validate48;
const schema59 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate48(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate48.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err5 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate48.errors = vErrors;
return errors === 0;
}
validate48.evaluated = {"props":{"id":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.listMyRejectionsParams = validate49;
const schema60 = {"type":"object","required":[],"properties":{"papeles":{"type":"boolean","default":false}}};

function validate49(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate49.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.papeles === undefined){
data.papeles = false;
}
if(typeof data.papeles !== "boolean"){
const err0 = {instancePath:instancePath+"/papeles",schemaPath:"#/properties/papeles/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate49.errors = vErrors;
return errors === 0;
}
validate49.evaluated = {"props":{"papeles":true},"dynamicProps":false,"dynamicItems":false};

exports.listRemindersParams = validate50;
const schema61 = {"type":"object","required":[],"properties":{"licenciaId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate50(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate50.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.licenciaId !== undefined){
let data0 = data.licenciaId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/licenciaId",schemaPath:"#/properties/licenciaId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/licenciaId",schemaPath:"#/properties/licenciaId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/licenciaId",schemaPath:"#/properties/licenciaId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/licenciaId",schemaPath:"#/properties/licenciaId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate50.errors = vErrors;
return errors === 0;
}
validate50.evaluated = {"props":{"licenciaId":true},"dynamicProps":false,"dynamicItems":false};

exports.RenewalRequest = validate51;
const schema62 = {"type":"object","required":["token","licenciaFechaVencimiento"],"properties":{"token":{"type":"string","description":"The value after `token=` in the link's fragment.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"licenciaFechaVencimiento":{"type":"string","description":"The new expiry, later than today and than the accepted one, and within ten years. With a photo, it may be the accepted one.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}},"archivos":{"type":["array","null"],"description":"Up to four JPEG, PNG or WebP pictures or PDFs, each in base64 without line breaks, of 5 MB (5,242,880 bytes) in\nall. They replace the card's files. For a license they follow `foto`, and one that is sent alone for a card that\nhas a photo is its back.\n","maxItems":4,"items":{"type":"string","format":"byte"},"x-files":true,"x-omitempty":true},"foto":{"type":["string","null"],"description":"A picture of the card in base64, without line breaks. JPEG, PNG or WebP, of at most 2 MB (2,097,152 bytes).","format":"byte","maxLength":2796204,"x-photo":true,"x-omitempty":true}}};

function validate51(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate51.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.token === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "token"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.licenciaFechaVencimiento === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "licenciaFechaVencimiento"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.token !== undefined){
let data0 = data.token;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err2 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(func1(data0) < 1){
const err3 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
else {
const err4 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data1 = data.licenciaFechaVencimiento;
if(typeof data1 === "string"){
if(!(formats12(data1))){
const err5 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/properties/licenciaFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(data.archivos !== undefined){
let data2 = data.archivos;
if((!(Array.isArray(data2))) && (data2 !== null)){
const err7 = {instancePath:instancePath+"/archivos",schemaPath:"#/properties/archivos/type",keyword:"type",params:{type: schema62.properties.archivos.type}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(Array.isArray(data2)){
if(data2.length > 4){
const err8 = {instancePath:instancePath+"/archivos",schemaPath:"#/properties/archivos/maxItems",keyword:"maxItems",params:{limit: 4}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(typeof data3 === "string"){
if(!(formats52(data3))){
const err9 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/properties/archivos/items/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/properties/archivos/items/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
}
if(data.foto !== undefined){
let data4 = data.foto;
if((typeof data4 !== "string") && (data4 !== null)){
const err11 = {instancePath:instancePath+"/foto",schemaPath:"#/properties/foto/type",keyword:"type",params:{type: schema62.properties.foto.type}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(typeof data4 === "string"){
if(func1(data4) > 2796204){
const err12 = {instancePath:instancePath+"/foto",schemaPath:"#/properties/foto/maxLength",keyword:"maxLength",params:{limit: 2796204}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(!(formats52(data4))){
const err13 = {instancePath:instancePath+"/foto",schemaPath:"#/properties/foto/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
}
else {
const err14 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
validate51.errors = vErrors;
return errors === 0;
}
validate51.evaluated = {"props":{"token":true,"licenciaFechaVencimiento":true,"archivos":true,"foto":true},"dynamicProps":false,"dynamicItems":false};

exports.renewLicenseParams = validate52;
const schema63 = {"type":"object","required":[],"properties":{"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate52(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate52.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err0 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate52.errors = vErrors;
return errors === 0;
}
validate52.evaluated = {"props":{"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.CheckLinkRequest = validate53;
const schema64 = {"type":"object","required":["token","tipo"],"properties":{"token":{"type":"string","description":"The value after `token=` in the link's fragment.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"tipo":{"type":"string","description":"An invitation's link is a `password-reset`.","enum":["verification","password-reset","renewal"]}}};

function validate53(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate53.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.token === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "token"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.tipo === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "tipo"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.token !== undefined){
let data0 = data.token;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err2 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(func1(data0) < 1){
const err3 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
else {
const err4 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.tipo !== undefined){
let data1 = data.tipo;
if(typeof data1 !== "string"){
const err5 = {instancePath:instancePath+"/tipo",schemaPath:"#/properties/tipo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(!(((data1 === "verification") || (data1 === "password-reset")) || (data1 === "renewal"))){
const err6 = {instancePath:instancePath+"/tipo",schemaPath:"#/properties/tipo/enum",keyword:"enum",params:{allowedValues: schema64.properties.tipo.enum}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
else {
const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
validate53.errors = vErrors;
return errors === 0;
}
validate53.evaluated = {"props":{"token":true,"tipo":true},"dynamicProps":false,"dynamicItems":false};

exports.getPhotoParams = validate54;
const schema65 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate54(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate54.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate54.errors = vErrors;
return errors === 0;
}
validate54.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.listUsersParams = validate55;
const schema66 = {"type":"object","required":[],"properties":{"q":{"type":"string","maxLength":200,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"deshabilitado":{"type":"boolean"},"sinLicencia":{"type":"boolean","default":false},"orden":{"type":"string","enum":["id","apellido"]},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};
const pattern5 = new RegExp("^[0-9]{1,15}$", "u");

function validate55(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate55.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.sinLicencia === undefined){
data.sinLicencia = false;
}
if(data.limit === undefined){
data.limit = 50;
}
if(data.q !== undefined){
let data0 = data.q;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err0 = {instancePath:instancePath+"/q",schemaPath:"#/properties/q/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/q",schemaPath:"#/properties/q/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data1 = data.departamentoId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err2 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 < 0 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data1))){
const err5 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.deshabilitado !== undefined){
if(typeof data.deshabilitado !== "boolean"){
const err6 = {instancePath:instancePath+"/deshabilitado",schemaPath:"#/properties/deshabilitado/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(typeof data.sinLicencia !== "boolean"){
const err7 = {instancePath:instancePath+"/sinLicencia",schemaPath:"#/properties/sinLicencia/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data.orden !== undefined){
let data4 = data.orden;
if(typeof data4 !== "string"){
const err8 = {instancePath:instancePath+"/orden",schemaPath:"#/properties/orden/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!((data4 === "id") || (data4 === "apellido"))){
const err9 = {instancePath:instancePath+"/orden",schemaPath:"#/properties/orden/enum",keyword:"enum",params:{allowedValues: schema66.properties.orden.enum}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
let data5 = data.limit;
if(!(((typeof data5 == "number") && (!(data5 % 1) && !isNaN(data5))) && (isFinite(data5)))){
const err10 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if((typeof data5 == "number") && (isFinite(data5))){
if(data5 > 500 || isNaN(data5)){
const err11 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(data5 < 1 || isNaN(data5)){
const err12 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(!(formats0.validate(data5))){
const err13 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
if(data.cursor !== undefined){
let data6 = data.cursor;
if(typeof data6 === "string"){
if(!pattern5.test(data6)){
const err14 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
else {
const err15 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
}
else {
const err16 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
validate55.errors = vErrors;
return errors === 0;
}
validate55.evaluated = {"props":{"q":true,"departamentoId":true,"deshabilitado":true,"sinLicencia":true,"orden":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.InviteUserRequest = validate56;
const schema67 = {"type":"object","description":"A registration without its password. Without a login, the address is the login, or one is made up.","required":["usuarioNombre","usuarioApellido","departamentoId"],"properties":{"usuarioLogin":{"type":"string","description":"Unique, whatever its letter case, its width, its kind of apostrophe and its invisible marks.","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"usuarioCorreo":{"type":"string","description":"An address as in a registration. The empty text means that the person has none, and `null` that it was not sent.","if":{"minLength":1},"then":{"format":"email"},"maxLength":254},"usuarioNombre":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"usuarioApellido":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"departamentoId":{"type":"integer","description":"An id from the catalog `departamentos`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos"},"usuarioFechaNacimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, and not in the future.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-not-future":true,"x-omitempty":true},"usuarioCelular":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioDpi":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioTipoDocumento":{"type":["integer","null"],"description":"An id from the catalog `tipos_documento`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"tipos_documento","x-omitempty":true},"usuarioNit":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioRolId":{"type":["integer","null"],"description":"An id from the catalog `roles`. A new user without one gets 0.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"roles"},"departamentosSupervisados":{"type":["array","null"],"description":"The departments that this user supervises, replaced whole. An empty list ends it.","maxItems":1000,"items":{"type":"integer","description":"An id from the catalog `departamentos`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos"},"x-omitempty":true},"puestoId":{"type":["integer","null"],"description":"An id from `/api/jobs`, or null for none. Only an administrator or a key sets it.","format":"int32","minimum":1,"maximum":2147483647,"x-omitempty":true},"aceptaWhatsapp":{"type":["boolean","null"],"description":"Whether the person agrees to reminders by WhatsApp. It lapses when the phone changes.","x-omitempty":true},"invitar":{"type":["boolean","null"],"description":"False to add the person without an invitation."},"codigoEmpleado":{"type":["string","null"],"description":"The office's own code for the person. Unique, whatever its letter case. Leading zeros count.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true,"x-omitempty":true},"poseeLicencia":{"type":["boolean","null"],"description":"When true, the four license fields follow `LicenseFields`. Otherwise they are dropped."},"licenciaTipo":{"type":["integer","null"],"format":"int32","description":"Required with a license. An id from the catalog `tipos_licencia`."},"licenciaNumero":{"type":["string","null"],"description":"Required with a license."},"licenciaPrimerAnio":{"type":["integer","null"],"format":"int32","description":"The year of the first license."},"licenciaFechaVencimiento":{"type":["string","null"],"description":"The expiry, as an ISO 8601 date or date-time."}},"if":{"required":["poseeLicencia"],"properties":{"poseeLicencia":{"const":true}}},"then":{"type":"object","required":["licenciaTipo","licenciaNumero"],"properties":{"licenciaTipo":{"type":"integer","description":"An id from the catalog `tipos_licencia`.","format":"int32","minimum":1,"maximum":2147483647,"x-catalog":"tipos_licencia"},"licenciaNumero":{"type":"string","description":"Reminders show only its last four characters.","minLength":1,"maxLength":50,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"licenciaPrimerAnio":{"type":["integer","null"],"description":"The year of the first license.","format":"int32","minimum":1900,"maximum":2100},"licenciaFechaVencimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, past or future. Without it there are no reminders.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}}}}};

function validate56(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate56.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
const _errs1 = errors;
let valid0 = true;
const _errs2 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.poseeLicencia === undefined) && (missing0 = "poseeLicencia")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
else {
if(data.poseeLicencia !== undefined){
if(true !== data.poseeLicencia){
const err1 = {};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
}
var _valid0 = _errs2 === errors;
errors = _errs1;
if(vErrors !== null){
if(_errs1){
vErrors.length = _errs1;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs4 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.licenciaTipo === undefined){
const err2 = {instancePath,schemaPath:"#/then/required",keyword:"required",params:{missingProperty: "licenciaTipo"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data.licenciaNumero === undefined){
const err3 = {instancePath,schemaPath:"#/then/required",keyword:"required",params:{missingProperty: "licenciaNumero"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data.licenciaTipo !== undefined){
let data1 = data.licenciaTipo;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err4 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(!(formats0.validate(data1))){
const err7 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
if(data.licenciaNumero !== undefined){
let data2 = data.licenciaNumero;
if(typeof data2 === "string"){
if(func1(data2) > 50){
const err8 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/then/properties/licenciaNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(func1(data2) < 1){
const err9 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/then/properties/licenciaNumero/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/then/properties/licenciaNumero/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.licenciaPrimerAnio !== undefined){
let data3 = data.licenciaPrimerAnio;
if((!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))) && (data3 !== null)){
const err11 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/type",keyword:"type",params:{type: schema67.then.properties.licenciaPrimerAnio.type}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 2100 || isNaN(data3)){
const err12 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2100}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(data3 < 1900 || isNaN(data3)){
const err13 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1900}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(!(formats0.validate(data3))){
const err14 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data4 = data.licenciaFechaVencimiento;
if((typeof data4 !== "string") && (data4 !== null)){
const err15 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/then/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: schema67.then.properties.licenciaFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(typeof data4 === "string"){
if(!(formats12(data4))){
const err16 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/then/properties/licenciaFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
}
else {
const err17 = {instancePath,schemaPath:"#/then/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
var _valid0 = _errs4 === errors;
valid0 = _valid0;
if(valid0){
var props0 = {};
props0.licenciaTipo = true;
props0.licenciaNumero = true;
props0.licenciaPrimerAnio = true;
props0.licenciaFechaVencimiento = true;
props0.poseeLicencia = true;
}
}
if(!valid0){
const err18 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioNombre === undefined){
const err19 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioNombre"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(data.usuarioApellido === undefined){
const err20 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioApellido"}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(data.departamentoId === undefined){
const err21 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "departamentoId"}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
if(props0 !== true){
props0 = props0 || {};
props0.usuarioLogin = true;
props0.usuarioCorreo = true;
props0.usuarioNombre = true;
props0.usuarioApellido = true;
props0.departamentoId = true;
props0.usuarioFechaNacimiento = true;
props0.usuarioCelular = true;
props0.usuarioDpi = true;
props0.usuarioTipoDocumento = true;
props0.usuarioNit = true;
props0.usuarioRolId = true;
props0.departamentosSupervisados = true;
props0.puestoId = true;
props0.aceptaWhatsapp = true;
props0.invitar = true;
props0.codigoEmpleado = true;
props0.poseeLicencia = true;
props0.licenciaTipo = true;
props0.licenciaNumero = true;
props0.licenciaPrimerAnio = true;
props0.licenciaFechaVencimiento = true;
}
if(data.usuarioLogin !== undefined){
let data5 = data.usuarioLogin;
if(typeof data5 === "string"){
if(func1(data5) > 100){
const err22 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(func1(data5) < 1){
const err23 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
else {
const err24 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
if(data.usuarioCorreo !== undefined){
let data6 = data.usuarioCorreo;
const _errs18 = errors;
let valid4 = true;
const _errs19 = errors;
if(typeof data6 === "string"){
if(func1(data6) < 1){
const err25 = {};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
var _valid1 = _errs19 === errors;
errors = _errs18;
if(vErrors !== null){
if(_errs18){
vErrors.length = _errs18;
}
else {
vErrors = null;
}
}
if(_valid1){
const _errs20 = errors;
if(typeof data6 === "string"){
if(!(formats14(data6))){
const err26 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/then/format",keyword:"format",params:{format: "email"}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
var _valid1 = _errs20 === errors;
valid4 = _valid1;
}
if(!valid4){
const err27 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/if",keyword:"if",params:{failingKeyword: "then"}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
if(typeof data6 === "string"){
if(func1(data6) > 254){
const err28 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/maxLength",keyword:"maxLength",params:{limit: 254}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
else {
const err29 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
if(data.usuarioNombre !== undefined){
let data7 = data.usuarioNombre;
if(typeof data7 === "string"){
if(func1(data7) > 200){
const err30 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
if(func1(data7) < 1){
const err31 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
else {
const err32 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
}
if(data.usuarioApellido !== undefined){
let data8 = data.usuarioApellido;
if(typeof data8 === "string"){
if(func1(data8) > 200){
const err33 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
if(func1(data8) < 1){
const err34 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
else {
const err35 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data9 = data.departamentoId;
if(!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))){
const err36 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
if((typeof data9 == "number") && (isFinite(data9))){
if(data9 > 2147483647 || isNaN(data9)){
const err37 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
if(data9 < 0 || isNaN(data9)){
const err38 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
if(!(formats0.validate(data9))){
const err39 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
}
if(data.usuarioFechaNacimiento !== undefined){
let data10 = data.usuarioFechaNacimiento;
if((typeof data10 !== "string") && (data10 !== null)){
const err40 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/type",keyword:"type",params:{type: schema67.properties.usuarioFechaNacimiento.type}};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
if(typeof data10 === "string"){
if(!(formats12(data10))){
const err41 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
}
if(data.usuarioCelular !== undefined){
let data11 = data.usuarioCelular;
if((typeof data11 !== "string") && (data11 !== null)){
const err42 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/type",keyword:"type",params:{type: schema67.properties.usuarioCelular.type}};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
if(typeof data11 === "string"){
if(func1(data11) > 50){
const err43 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
}
if(data.usuarioDpi !== undefined){
let data12 = data.usuarioDpi;
if((typeof data12 !== "string") && (data12 !== null)){
const err44 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/type",keyword:"type",params:{type: schema67.properties.usuarioDpi.type}};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
if(typeof data12 === "string"){
if(func1(data12) > 50){
const err45 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
}
if(data.usuarioTipoDocumento !== undefined){
let data13 = data.usuarioTipoDocumento;
if((!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))) && (data13 !== null)){
const err46 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/type",keyword:"type",params:{type: schema67.properties.usuarioTipoDocumento.type}};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
if((typeof data13 == "number") && (isFinite(data13))){
if(data13 > 2147483647 || isNaN(data13)){
const err47 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
if(data13 < 0 || isNaN(data13)){
const err48 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
if(!(formats0.validate(data13))){
const err49 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
}
}
if(data.usuarioNit !== undefined){
let data14 = data.usuarioNit;
if((typeof data14 !== "string") && (data14 !== null)){
const err50 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/type",keyword:"type",params:{type: schema67.properties.usuarioNit.type}};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
if(typeof data14 === "string"){
if(func1(data14) > 50){
const err51 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
}
if(data.usuarioRolId !== undefined){
let data15 = data.usuarioRolId;
if((!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))) && (data15 !== null)){
const err52 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/type",keyword:"type",params:{type: schema67.properties.usuarioRolId.type}};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
if((typeof data15 == "number") && (isFinite(data15))){
if(data15 > 2147483647 || isNaN(data15)){
const err53 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
if(data15 < 0 || isNaN(data15)){
const err54 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
if(!(formats0.validate(data15))){
const err55 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
}
}
if(data.departamentosSupervisados !== undefined){
let data16 = data.departamentosSupervisados;
if((!(Array.isArray(data16))) && (data16 !== null)){
const err56 = {instancePath:instancePath+"/departamentosSupervisados",schemaPath:"#/properties/departamentosSupervisados/type",keyword:"type",params:{type: schema67.properties.departamentosSupervisados.type}};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
if(Array.isArray(data16)){
if(data16.length > 1000){
const err57 = {instancePath:instancePath+"/departamentosSupervisados",schemaPath:"#/properties/departamentosSupervisados/maxItems",keyword:"maxItems",params:{limit: 1000}};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
const len0 = data16.length;
for(let i0=0; i0<len0; i0++){
let data17 = data16[i0];
if(!(((typeof data17 == "number") && (!(data17 % 1) && !isNaN(data17))) && (isFinite(data17)))){
const err58 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
if((typeof data17 == "number") && (isFinite(data17))){
if(data17 > 2147483647 || isNaN(data17)){
const err59 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
if(data17 < 0 || isNaN(data17)){
const err60 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
if(!(formats0.validate(data17))){
const err61 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
}
}
}
if(data.puestoId !== undefined){
let data18 = data.puestoId;
if((!(((typeof data18 == "number") && (!(data18 % 1) && !isNaN(data18))) && (isFinite(data18)))) && (data18 !== null)){
const err62 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/type",keyword:"type",params:{type: schema67.properties.puestoId.type}};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
if((typeof data18 == "number") && (isFinite(data18))){
if(data18 > 2147483647 || isNaN(data18)){
const err63 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
if(data18 < 1 || isNaN(data18)){
const err64 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
if(!(formats0.validate(data18))){
const err65 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
}
if(data.aceptaWhatsapp !== undefined){
let data19 = data.aceptaWhatsapp;
if((typeof data19 !== "boolean") && (data19 !== null)){
const err66 = {instancePath:instancePath+"/aceptaWhatsapp",schemaPath:"#/properties/aceptaWhatsapp/type",keyword:"type",params:{type: schema67.properties.aceptaWhatsapp.type}};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
if(data.invitar !== undefined){
let data20 = data.invitar;
if((typeof data20 !== "boolean") && (data20 !== null)){
const err67 = {instancePath:instancePath+"/invitar",schemaPath:"#/properties/invitar/type",keyword:"type",params:{type: schema67.properties.invitar.type}};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
}
if(data.codigoEmpleado !== undefined){
let data21 = data.codigoEmpleado;
if((typeof data21 !== "string") && (data21 !== null)){
const err68 = {instancePath:instancePath+"/codigoEmpleado",schemaPath:"#/properties/codigoEmpleado/type",keyword:"type",params:{type: schema67.properties.codigoEmpleado.type}};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
if(typeof data21 === "string"){
if(func1(data21) > 50){
const err69 = {instancePath:instancePath+"/codigoEmpleado",schemaPath:"#/properties/codigoEmpleado/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
}
}
if(data.poseeLicencia !== undefined){
let data22 = data.poseeLicencia;
if((typeof data22 !== "boolean") && (data22 !== null)){
const err70 = {instancePath:instancePath+"/poseeLicencia",schemaPath:"#/properties/poseeLicencia/type",keyword:"type",params:{type: schema67.properties.poseeLicencia.type}};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
}
if(data.licenciaTipo !== undefined){
let data23 = data.licenciaTipo;
if((!(((typeof data23 == "number") && (!(data23 % 1) && !isNaN(data23))) && (isFinite(data23)))) && (data23 !== null)){
const err71 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/type",keyword:"type",params:{type: schema67.properties.licenciaTipo.type}};
if(vErrors === null){
vErrors = [err71];
}
else {
vErrors.push(err71);
}
errors++;
}
if((typeof data23 == "number") && (isFinite(data23))){
if(!(formats0.validate(data23))){
const err72 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
}
}
if(data.licenciaNumero !== undefined){
let data24 = data.licenciaNumero;
if((typeof data24 !== "string") && (data24 !== null)){
const err73 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/properties/licenciaNumero/type",keyword:"type",params:{type: schema67.properties.licenciaNumero.type}};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
}
if(data.licenciaPrimerAnio !== undefined){
let data25 = data.licenciaPrimerAnio;
if((!(((typeof data25 == "number") && (!(data25 % 1) && !isNaN(data25))) && (isFinite(data25)))) && (data25 !== null)){
const err74 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/properties/licenciaPrimerAnio/type",keyword:"type",params:{type: schema67.properties.licenciaPrimerAnio.type}};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
if((typeof data25 == "number") && (isFinite(data25))){
if(!(formats0.validate(data25))){
const err75 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/properties/licenciaPrimerAnio/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err75];
}
else {
vErrors.push(err75);
}
errors++;
}
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data26 = data.licenciaFechaVencimiento;
if((typeof data26 !== "string") && (data26 !== null)){
const err76 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: schema67.properties.licenciaFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err76];
}
else {
vErrors.push(err76);
}
errors++;
}
}
}
else {
const err77 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err77];
}
else {
vErrors.push(err77);
}
errors++;
}
validate56.errors = vErrors;
evaluated0.props = props0;
return errors === 0;
}
validate56.evaluated = {"dynamicProps":true,"dynamicItems":false};

exports.getUserParams = validate57;
const schema68 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate57(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate57.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate57.errors = vErrors;
return errors === 0;
}
validate57.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.UpdateUserRequest = validate58;
const schema69 = {"type":"object","description":"A field that is left out keeps its value.","properties":{"usuarioLogin":{"type":"string","description":"Unique, whatever its letter case, its width, its kind of apostrophe and its invisible marks.","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"usuarioCorreo":{"type":"string","description":"An address as in a registration. The empty text means that the person has none, and `null` that it was not sent.","if":{"minLength":1},"then":{"format":"email"},"maxLength":254},"usuarioNombre":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"usuarioApellido":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"departamentoId":{"type":"integer","description":"An id from the catalog `departamentos`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos"},"usuarioFechaNacimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, and not in the future.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-not-future":true,"x-omitempty":true},"usuarioCelular":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioDpi":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioTipoDocumento":{"type":["integer","null"],"description":"An id from the catalog `tipos_documento`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"tipos_documento","x-omitempty":true},"usuarioNit":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioRolId":{"type":["integer","null"],"description":"An id from the catalog `roles`. A new user without one gets 0.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"roles"},"departamentosSupervisados":{"type":["array","null"],"description":"The departments that this user supervises, replaced whole. An empty list ends it.","maxItems":1000,"items":{"type":"integer","description":"An id from the catalog `departamentos`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos"},"x-omitempty":true},"deshabilitado":{"type":["boolean","null"]},"codigoEmpleado":{"type":["string","null"],"description":"The office's own code for the person. Unique, whatever its letter case. Leading zeros count.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true,"x-omitempty":true},"puestoId":{"type":["integer","null"],"description":"An id from `/api/jobs`, or null for none. Only an administrator or a key sets it.","format":"int32","minimum":1,"maximum":2147483647,"x-omitempty":true},"aceptaWhatsapp":{"type":["boolean","null"],"description":"Whether the person agrees to reminders by WhatsApp. It lapses when the phone changes.","x-omitempty":true},"aceptado":{"type":["boolean","null"],"description":"True to vouch for an account that the person made. Accepting one of their reviews does so too.","x-omitempty":true},"nota":{"type":["string","null"],"description":"The managers' note on the person. Null or blank removes it.","maxLength":1000,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"otrosDatos":{"type":["array","null"],"description":"Sets the office's own fields by name, and leaves the others. A blank `valor` removes one. A person has as\nmany at most as a request can send.\n","maxItems":30,"items":{"type":"object","description":"One of the office's own fields, such as a plate, under its heading in the office's sheet.","required":["nombre","valor"],"properties":{"nombre":{"type":"string","minLength":1,"maxLength":60,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"valor":{"type":"string","maxLength":200,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}},"x-omitempty":true},"anularBaja":{"type":["boolean","null"],"description":"True to call off `baja_programada`. Disabling or enabling the person does so too.","x-omitempty":true},"celularConfirmado":{"type":["boolean","null"],"description":"True to say that a phone which is marked as wrong is the person's after all.","x-omitempty":true}}};

function validate58(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate58.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioLogin !== undefined){
let data0 = data.usuarioLogin;
if(typeof data0 === "string"){
if(func1(data0) > 100){
const err0 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(func1(data0) < 1){
const err1 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
else {
const err2 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.usuarioCorreo !== undefined){
let data1 = data.usuarioCorreo;
const _errs5 = errors;
let valid1 = true;
const _errs6 = errors;
if(typeof data1 === "string"){
if(func1(data1) < 1){
const err3 = {};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
var _valid0 = _errs6 === errors;
errors = _errs5;
if(vErrors !== null){
if(_errs5){
vErrors.length = _errs5;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs7 = errors;
if(typeof data1 === "string"){
if(!(formats14(data1))){
const err4 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/then/format",keyword:"format",params:{format: "email"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
var _valid0 = _errs7 === errors;
valid1 = _valid0;
}
if(!valid1){
const err5 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/if",keyword:"if",params:{failingKeyword: "then"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(typeof data1 === "string"){
if(func1(data1) > 254){
const err6 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/maxLength",keyword:"maxLength",params:{limit: 254}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
else {
const err7 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.usuarioNombre !== undefined){
let data2 = data.usuarioNombre;
if(typeof data2 === "string"){
if(func1(data2) > 200){
const err8 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(func1(data2) < 1){
const err9 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.usuarioApellido !== undefined){
let data3 = data.usuarioApellido;
if(typeof data3 === "string"){
if(func1(data3) > 200){
const err11 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(func1(data3) < 1){
const err12 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
else {
const err13 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data4 = data.departamentoId;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
const err14 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 2147483647 || isNaN(data4)){
const err15 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(data4 < 0 || isNaN(data4)){
const err16 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(!(formats0.validate(data4))){
const err17 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
}
if(data.usuarioFechaNacimiento !== undefined){
let data5 = data.usuarioFechaNacimiento;
if((typeof data5 !== "string") && (data5 !== null)){
const err18 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/type",keyword:"type",params:{type: schema69.properties.usuarioFechaNacimiento.type}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(typeof data5 === "string"){
if(!(formats12(data5))){
const err19 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
}
if(data.usuarioCelular !== undefined){
let data6 = data.usuarioCelular;
if((typeof data6 !== "string") && (data6 !== null)){
const err20 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/type",keyword:"type",params:{type: schema69.properties.usuarioCelular.type}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(typeof data6 === "string"){
if(func1(data6) > 50){
const err21 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
}
if(data.usuarioDpi !== undefined){
let data7 = data.usuarioDpi;
if((typeof data7 !== "string") && (data7 !== null)){
const err22 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/type",keyword:"type",params:{type: schema69.properties.usuarioDpi.type}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(typeof data7 === "string"){
if(func1(data7) > 50){
const err23 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
}
if(data.usuarioTipoDocumento !== undefined){
let data8 = data.usuarioTipoDocumento;
if((!(((typeof data8 == "number") && (!(data8 % 1) && !isNaN(data8))) && (isFinite(data8)))) && (data8 !== null)){
const err24 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/type",keyword:"type",params:{type: schema69.properties.usuarioTipoDocumento.type}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
if((typeof data8 == "number") && (isFinite(data8))){
if(data8 > 2147483647 || isNaN(data8)){
const err25 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
if(data8 < 0 || isNaN(data8)){
const err26 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
if(!(formats0.validate(data8))){
const err27 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
}
if(data.usuarioNit !== undefined){
let data9 = data.usuarioNit;
if((typeof data9 !== "string") && (data9 !== null)){
const err28 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/type",keyword:"type",params:{type: schema69.properties.usuarioNit.type}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
if(typeof data9 === "string"){
if(func1(data9) > 50){
const err29 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
}
if(data.usuarioRolId !== undefined){
let data10 = data.usuarioRolId;
if((!(((typeof data10 == "number") && (!(data10 % 1) && !isNaN(data10))) && (isFinite(data10)))) && (data10 !== null)){
const err30 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/type",keyword:"type",params:{type: schema69.properties.usuarioRolId.type}};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
if((typeof data10 == "number") && (isFinite(data10))){
if(data10 > 2147483647 || isNaN(data10)){
const err31 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
if(data10 < 0 || isNaN(data10)){
const err32 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
if(!(formats0.validate(data10))){
const err33 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
}
}
if(data.departamentosSupervisados !== undefined){
let data11 = data.departamentosSupervisados;
if((!(Array.isArray(data11))) && (data11 !== null)){
const err34 = {instancePath:instancePath+"/departamentosSupervisados",schemaPath:"#/properties/departamentosSupervisados/type",keyword:"type",params:{type: schema69.properties.departamentosSupervisados.type}};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
if(Array.isArray(data11)){
if(data11.length > 1000){
const err35 = {instancePath:instancePath+"/departamentosSupervisados",schemaPath:"#/properties/departamentosSupervisados/maxItems",keyword:"maxItems",params:{limit: 1000}};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
const len0 = data11.length;
for(let i0=0; i0<len0; i0++){
let data12 = data11[i0];
if(!(((typeof data12 == "number") && (!(data12 % 1) && !isNaN(data12))) && (isFinite(data12)))){
const err36 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
if((typeof data12 == "number") && (isFinite(data12))){
if(data12 > 2147483647 || isNaN(data12)){
const err37 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
if(data12 < 0 || isNaN(data12)){
const err38 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
if(!(formats0.validate(data12))){
const err39 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
}
}
}
if(data.deshabilitado !== undefined){
let data13 = data.deshabilitado;
if((typeof data13 !== "boolean") && (data13 !== null)){
const err40 = {instancePath:instancePath+"/deshabilitado",schemaPath:"#/properties/deshabilitado/type",keyword:"type",params:{type: schema69.properties.deshabilitado.type}};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
}
if(data.codigoEmpleado !== undefined){
let data14 = data.codigoEmpleado;
if((typeof data14 !== "string") && (data14 !== null)){
const err41 = {instancePath:instancePath+"/codigoEmpleado",schemaPath:"#/properties/codigoEmpleado/type",keyword:"type",params:{type: schema69.properties.codigoEmpleado.type}};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
if(typeof data14 === "string"){
if(func1(data14) > 50){
const err42 = {instancePath:instancePath+"/codigoEmpleado",schemaPath:"#/properties/codigoEmpleado/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
}
if(data.puestoId !== undefined){
let data15 = data.puestoId;
if((!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))) && (data15 !== null)){
const err43 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/type",keyword:"type",params:{type: schema69.properties.puestoId.type}};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
if((typeof data15 == "number") && (isFinite(data15))){
if(data15 > 2147483647 || isNaN(data15)){
const err44 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
if(data15 < 1 || isNaN(data15)){
const err45 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
if(!(formats0.validate(data15))){
const err46 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
}
}
if(data.aceptaWhatsapp !== undefined){
let data16 = data.aceptaWhatsapp;
if((typeof data16 !== "boolean") && (data16 !== null)){
const err47 = {instancePath:instancePath+"/aceptaWhatsapp",schemaPath:"#/properties/aceptaWhatsapp/type",keyword:"type",params:{type: schema69.properties.aceptaWhatsapp.type}};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
}
if(data.aceptado !== undefined){
let data17 = data.aceptado;
if((typeof data17 !== "boolean") && (data17 !== null)){
const err48 = {instancePath:instancePath+"/aceptado",schemaPath:"#/properties/aceptado/type",keyword:"type",params:{type: schema69.properties.aceptado.type}};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
}
if(data.nota !== undefined){
let data18 = data.nota;
if((typeof data18 !== "string") && (data18 !== null)){
const err49 = {instancePath:instancePath+"/nota",schemaPath:"#/properties/nota/type",keyword:"type",params:{type: schema69.properties.nota.type}};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
if(typeof data18 === "string"){
if(func1(data18) > 1000){
const err50 = {instancePath:instancePath+"/nota",schemaPath:"#/properties/nota/maxLength",keyword:"maxLength",params:{limit: 1000}};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
}
}
if(data.otrosDatos !== undefined){
let data19 = data.otrosDatos;
if((!(Array.isArray(data19))) && (data19 !== null)){
const err51 = {instancePath:instancePath+"/otrosDatos",schemaPath:"#/properties/otrosDatos/type",keyword:"type",params:{type: schema69.properties.otrosDatos.type}};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
if(Array.isArray(data19)){
if(data19.length > 30){
const err52 = {instancePath:instancePath+"/otrosDatos",schemaPath:"#/properties/otrosDatos/maxItems",keyword:"maxItems",params:{limit: 30}};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
const len1 = data19.length;
for(let i1=0; i1<len1; i1++){
let data20 = data19[i1];
if(data20 && typeof data20 == "object" && !Array.isArray(data20)){
if(data20.nombre === undefined){
const err53 = {instancePath:instancePath+"/otrosDatos/" + i1,schemaPath:"#/properties/otrosDatos/items/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
if(data20.valor === undefined){
const err54 = {instancePath:instancePath+"/otrosDatos/" + i1,schemaPath:"#/properties/otrosDatos/items/required",keyword:"required",params:{missingProperty: "valor"}};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
if(data20.nombre !== undefined){
let data21 = data20.nombre;
if(typeof data21 === "string"){
if(func1(data21) > 60){
const err55 = {instancePath:instancePath+"/otrosDatos/" + i1+"/nombre",schemaPath:"#/properties/otrosDatos/items/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 60}};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
if(func1(data21) < 1){
const err56 = {instancePath:instancePath+"/otrosDatos/" + i1+"/nombre",schemaPath:"#/properties/otrosDatos/items/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
}
else {
const err57 = {instancePath:instancePath+"/otrosDatos/" + i1+"/nombre",schemaPath:"#/properties/otrosDatos/items/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
}
if(data20.valor !== undefined){
let data22 = data20.valor;
if(typeof data22 === "string"){
if(func1(data22) > 200){
const err58 = {instancePath:instancePath+"/otrosDatos/" + i1+"/valor",schemaPath:"#/properties/otrosDatos/items/properties/valor/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
}
else {
const err59 = {instancePath:instancePath+"/otrosDatos/" + i1+"/valor",schemaPath:"#/properties/otrosDatos/items/properties/valor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
}
}
else {
const err60 = {instancePath:instancePath+"/otrosDatos/" + i1,schemaPath:"#/properties/otrosDatos/items/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
}
}
if(data.anularBaja !== undefined){
let data23 = data.anularBaja;
if((typeof data23 !== "boolean") && (data23 !== null)){
const err61 = {instancePath:instancePath+"/anularBaja",schemaPath:"#/properties/anularBaja/type",keyword:"type",params:{type: schema69.properties.anularBaja.type}};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
if(data.celularConfirmado !== undefined){
let data24 = data.celularConfirmado;
if((typeof data24 !== "boolean") && (data24 !== null)){
const err62 = {instancePath:instancePath+"/celularConfirmado",schemaPath:"#/properties/celularConfirmado/type",keyword:"type",params:{type: schema69.properties.celularConfirmado.type}};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
}
}
else {
const err63 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
validate58.errors = vErrors;
return errors === 0;
}
validate58.evaluated = {"props":{"usuarioLogin":true,"usuarioCorreo":true,"usuarioNombre":true,"usuarioApellido":true,"departamentoId":true,"usuarioFechaNacimiento":true,"usuarioCelular":true,"usuarioDpi":true,"usuarioTipoDocumento":true,"usuarioNit":true,"usuarioRolId":true,"departamentosSupervisados":true,"deshabilitado":true,"codigoEmpleado":true,"puestoId":true,"aceptaWhatsapp":true,"aceptado":true,"nota":true,"otrosDatos":true,"anularBaja":true,"celularConfirmado":true},"dynamicProps":false,"dynamicItems":false};

exports.updateUserParams = validate59;
const schema70 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate59(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate59.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err5 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate59.errors = vErrors;
return errors === 0;
}
validate59.evaluated = {"props":{"id":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.deleteUserParams = validate60;
const schema71 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate60(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate60.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err5 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate60.errors = vErrors;
return errors === 0;
}
validate60.evaluated = {"props":{"id":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.resendInvitationParams = validate61;
const schema72 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate61(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate61.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate61.errors = vErrors;
return errors === 0;
}
validate61.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.resetUserAccessParams = validate62;
const schema73 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate62(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate62.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err5 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate62.errors = vErrors;
return errors === 0;
}
validate62.evaluated = {"props":{"id":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.previewMergeParams = validate63;
const schema74 = {"type":"object","required":["id","usuarioId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"usuarioId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate63(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate63.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.usuarioId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.usuarioId !== undefined){
let data1 = data.usuarioId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
}
else {
const err10 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
validate63.errors = vErrors;
return errors === 0;
}
validate63.evaluated = {"props":{"id":true,"usuarioId":true},"dynamicProps":false,"dynamicItems":false};

exports.MergeRequest = validate64;
const schema75 = {"type":"object","required":["usuarioId"],"properties":{"usuarioId":{"type":"integer","description":"The other record's `usuario_id`.","format":"int32","minimum":1,"maximum":2147483647}}};

function validate64(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate64.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.usuarioId !== undefined){
let data0 = data.usuarioId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate64.errors = vErrors;
return errors === 0;
}
validate64.evaluated = {"props":{"usuarioId":true},"dynamicProps":false,"dynamicItems":false};

exports.mergeUsersParams = validate65;
const schema76 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate65(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate65.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err5 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate65.errors = vErrors;
return errors === 0;
}
validate65.evaluated = {"props":{"id":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.endUserSessionsParams = validate66;
const schema77 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate66(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate66.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate66.errors = vErrors;
return errors === 0;
}
validate66.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.listUserLicensesParams = validate67;
const schema78 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate67(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate67.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate67.errors = vErrors;
return errors === 0;
}
validate67.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.ManagedLicenseRequest = validate68;
const schema79 = {"allOf":[{"allOf":[{"type":"object","required":["licenciaTipo","licenciaNumero"],"properties":{"licenciaTipo":{"type":"integer","description":"An id from the catalog `tipos_licencia`.","format":"int32","minimum":1,"maximum":2147483647,"x-catalog":"tipos_licencia"},"licenciaNumero":{"type":"string","description":"Reminders show only its last four characters.","minLength":1,"maxLength":50,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"licenciaPrimerAnio":{"type":["integer","null"],"description":"The year of the first license.","format":"int32","minimum":1900,"maximum":2100},"licenciaFechaVencimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, past or future. Without it there are no reminders.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}}}},{"type":"object","properties":{"archivos":{"type":["array","null"],"description":"Up to four JPEG, PNG or WebP pictures or PDFs, each in base64 without line breaks, of 5 MB (5,242,880 bytes) in\nall. They replace the card's files. For a license they follow `foto`, and one that is sent alone for a card that\nhas a photo is its back.\n","maxItems":4,"items":{"type":"string","format":"byte"},"x-files":true,"x-omitempty":true},"foto":{"type":["string","null"],"description":"A picture of the card in base64, without line breaks. JPEG, PNG or WebP, of at most 2 MB (2,097,152 bytes).","format":"byte","maxLength":2796204,"x-photo":true,"x-omitempty":true}}}]},{"type":"object","properties":{"licenciaConfirmada":{"type":["boolean","null"],"description":"True once the manager has seen the card. Left out, it lasts while the type, number and date do."},"esCorreccion":{"type":["boolean","null"],"description":"True when the values mend the latest card, or the open claim. A card's correction counts for its past days too, and is no renewal.","x-omitempty":true},"vigenteDesde":{"type":["string","null"],"description":"The day on which the card began to be valid: today or earlier, and within the ten years before its expiry. It may\nnot be before the first day of an earlier renewal. A person cannot give it for their own license, and it is then ignored.\n","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-not-future":true,"x-omitempty":true}}}]};

function validate68(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate68.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.licenciaTipo === undefined){
const err0 = {instancePath,schemaPath:"#/allOf/0/allOf/0/required",keyword:"required",params:{missingProperty: "licenciaTipo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.licenciaNumero === undefined){
const err1 = {instancePath,schemaPath:"#/allOf/0/allOf/0/required",keyword:"required",params:{missingProperty: "licenciaNumero"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.licenciaTipo !== undefined){
let data0 = data.licenciaTipo;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/allOf/0/allOf/0/properties/licenciaTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/allOf/0/allOf/0/properties/licenciaTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/allOf/0/allOf/0/properties/licenciaTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/allOf/0/allOf/0/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.licenciaNumero !== undefined){
let data1 = data.licenciaNumero;
if(typeof data1 === "string"){
if(func1(data1) > 50){
const err6 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/allOf/0/allOf/0/properties/licenciaNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(func1(data1) < 1){
const err7 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/allOf/0/allOf/0/properties/licenciaNumero/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
else {
const err8 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/allOf/0/allOf/0/properties/licenciaNumero/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.licenciaPrimerAnio !== undefined){
let data2 = data.licenciaPrimerAnio;
if((!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))) && (data2 !== null)){
const err9 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/allOf/0/allOf/0/properties/licenciaPrimerAnio/type",keyword:"type",params:{type: schema79.allOf[0].allOf[0].properties.licenciaPrimerAnio.type}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2100 || isNaN(data2)){
const err10 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/allOf/0/allOf/0/properties/licenciaPrimerAnio/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2100}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(data2 < 1900 || isNaN(data2)){
const err11 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/allOf/0/allOf/0/properties/licenciaPrimerAnio/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1900}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(!(formats0.validate(data2))){
const err12 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/allOf/0/allOf/0/properties/licenciaPrimerAnio/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data3 = data.licenciaFechaVencimiento;
if((typeof data3 !== "string") && (data3 !== null)){
const err13 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/allOf/0/allOf/0/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: schema79.allOf[0].allOf[0].properties.licenciaFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(typeof data3 === "string"){
if(!(formats12(data3))){
const err14 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/allOf/0/allOf/0/properties/licenciaFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
}
else {
const err15 = {instancePath,schemaPath:"#/allOf/0/allOf/0/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.archivos !== undefined){
let data4 = data.archivos;
if((!(Array.isArray(data4))) && (data4 !== null)){
const err16 = {instancePath:instancePath+"/archivos",schemaPath:"#/allOf/0/allOf/1/properties/archivos/type",keyword:"type",params:{type: schema79.allOf[0].allOf[1].properties.archivos.type}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(Array.isArray(data4)){
if(data4.length > 4){
const err17 = {instancePath:instancePath+"/archivos",schemaPath:"#/allOf/0/allOf/1/properties/archivos/maxItems",keyword:"maxItems",params:{limit: 4}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
const len0 = data4.length;
for(let i0=0; i0<len0; i0++){
let data5 = data4[i0];
if(typeof data5 === "string"){
if(!(formats52(data5))){
const err18 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/allOf/0/allOf/1/properties/archivos/items/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
else {
const err19 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/allOf/0/allOf/1/properties/archivos/items/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
}
}
if(data.foto !== undefined){
let data6 = data.foto;
if((typeof data6 !== "string") && (data6 !== null)){
const err20 = {instancePath:instancePath+"/foto",schemaPath:"#/allOf/0/allOf/1/properties/foto/type",keyword:"type",params:{type: schema79.allOf[0].allOf[1].properties.foto.type}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(typeof data6 === "string"){
if(func1(data6) > 2796204){
const err21 = {instancePath:instancePath+"/foto",schemaPath:"#/allOf/0/allOf/1/properties/foto/maxLength",keyword:"maxLength",params:{limit: 2796204}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
if(!(formats52(data6))){
const err22 = {instancePath:instancePath+"/foto",schemaPath:"#/allOf/0/allOf/1/properties/foto/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
}
}
else {
const err23 = {instancePath,schemaPath:"#/allOf/0/allOf/1/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.licenciaConfirmada !== undefined){
let data7 = data.licenciaConfirmada;
if((typeof data7 !== "boolean") && (data7 !== null)){
const err24 = {instancePath:instancePath+"/licenciaConfirmada",schemaPath:"#/allOf/1/properties/licenciaConfirmada/type",keyword:"type",params:{type: schema79.allOf[1].properties.licenciaConfirmada.type}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
if(data.esCorreccion !== undefined){
let data8 = data.esCorreccion;
if((typeof data8 !== "boolean") && (data8 !== null)){
const err25 = {instancePath:instancePath+"/esCorreccion",schemaPath:"#/allOf/1/properties/esCorreccion/type",keyword:"type",params:{type: schema79.allOf[1].properties.esCorreccion.type}};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
if(data.vigenteDesde !== undefined){
let data9 = data.vigenteDesde;
if((typeof data9 !== "string") && (data9 !== null)){
const err26 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/allOf/1/properties/vigenteDesde/type",keyword:"type",params:{type: schema79.allOf[1].properties.vigenteDesde.type}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
if(typeof data9 === "string"){
if(!(formats12(data9))){
const err27 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/allOf/1/properties/vigenteDesde/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
}
}
else {
const err28 = {instancePath,schemaPath:"#/allOf/1/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
validate68.errors = vErrors;
return errors === 0;
}
validate68.evaluated = {"props":{"licenciaConfirmada":true,"esCorreccion":true,"vigenteDesde":true,"archivos":true,"foto":true,"licenciaTipo":true,"licenciaNumero":true,"licenciaPrimerAnio":true,"licenciaFechaVencimiento":true},"dynamicProps":false,"dynamicItems":false};

exports.addUserLicenseParams = validate69;
const schema80 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate69(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate69.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate69.errors = vErrors;
return errors === 0;
}
validate69.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.replaceUserLicenseParams = validate70;
const schema81 = {"type":"object","required":["id","licenseId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"licenseId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate70(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate70.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.licenseId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "licenseId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.licenseId !== undefined){
let data1 = data.licenseId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err10 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate70.errors = vErrors;
return errors === 0;
}
validate70.evaluated = {"props":{"id":true,"licenseId":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.removeUserLicenseParams = validate71;
const schema82 = {"type":"object","required":["id","licenseId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"licenseId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate71(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate71.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.licenseId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "licenseId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.licenseId !== undefined){
let data1 = data.licenseId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err10 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate71.errors = vErrors;
return errors === 0;
}
validate71.evaluated = {"props":{"id":true,"licenseId":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.removeLicensePhotoParams = validate72;
const schema83 = {"type":"object","required":["id","licenseId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"licenseId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate72(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate72.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.licenseId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "licenseId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.licenseId !== undefined){
let data1 = data.licenseId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err10 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate72.errors = vErrors;
return errors === 0;
}
validate72.evaluated = {"props":{"id":true,"licenseId":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.createRenewalLinkParams = validate73;
const schema84 = {"type":"object","required":["id","licenseId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"licenseId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate73(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate73.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.licenseId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "licenseId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.licenseId !== undefined){
let data1 = data.licenseId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/licenseId",schemaPath:"#/properties/licenseId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
}
else {
const err10 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
validate73.errors = vErrors;
return errors === 0;
}
validate73.evaluated = {"props":{"id":true,"licenseId":true},"dynamicProps":false,"dynamicItems":false};

exports.createPapersLinkParams = validate74;
const schema85 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate74(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate74.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate74.errors = vErrors;
return errors === 0;
}
validate74.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.PapersLinkRequest = validate75;
const schema86 = {"type":"object","required":["token"],"properties":{"token":{"type":"string","description":"The value after `token=` in the link's fragment.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate75(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate75.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.token === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "token"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.token !== undefined){
let data0 = data.token;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err1 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/token",schemaPath:"#/properties/token/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate75.errors = vErrors;
return errors === 0;
}
validate75.evaluated = {"props":{"token":true},"dynamicProps":false,"dynamicItems":false};

exports.LinkedPaperRequest = validate76;
const schema87 = {"allOf":[{"type":"object","required":["token"],"properties":{"token":{"type":"string","description":"The value after `token=` in the link's fragment.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}},{"type":"object","required":["papelTipo"],"properties":{"papelTipo":{"type":"integer","description":"An id from `/api/paper-types`.","format":"int32","minimum":1,"maximum":2147483647},"papelNumero":{"type":["string","null"],"maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true,"description":"Left out, it stays as it is."},"vigenteDesde":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"x-not-future":true,"description":"The day of issue. From the office, the card counts from then. From the person it only gives the expiry, and is shown to the reviewer."},"papelFechaVencimiento":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"description":"Left out, it follows from `vigenteDesde` if the kind has `vigenciaMeses`."},"archivos":{"type":["array","null"],"description":"Up to four JPEG, PNG or WebP pictures or PDFs, each in base64 without line breaks, of 5 MB (5,242,880 bytes) in\nall. They replace the card's files. For a license they follow `foto`, and one that is sent alone for a card that\nhas a photo is its back.\n","maxItems":4,"items":{"type":"string","format":"byte"},"x-files":true,"x-omitempty":true}}}]};

function validate76(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate76.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.token === undefined){
const err0 = {instancePath,schemaPath:"#/allOf/0/required",keyword:"required",params:{missingProperty: "token"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.token !== undefined){
let data0 = data.token;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err1 = {instancePath:instancePath+"/token",schemaPath:"#/allOf/0/properties/token/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/token",schemaPath:"#/allOf/0/properties/token/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/token",schemaPath:"#/allOf/0/properties/token/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/allOf/0/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.papelTipo === undefined){
const err5 = {instancePath,schemaPath:"#/allOf/1/required",keyword:"required",params:{missingProperty: "papelTipo"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data.papelTipo !== undefined){
let data1 = data.papelTipo;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/allOf/1/properties/papelTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/allOf/1/properties/papelTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/allOf/1/properties/papelTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/allOf/1/properties/papelTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data.papelNumero !== undefined){
let data2 = data.papelNumero;
if((typeof data2 !== "string") && (data2 !== null)){
const err10 = {instancePath:instancePath+"/papelNumero",schemaPath:"#/allOf/1/properties/papelNumero/type",keyword:"type",params:{type: schema87.allOf[1].properties.papelNumero.type}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(typeof data2 === "string"){
if(func1(data2) > 50){
const err11 = {instancePath:instancePath+"/papelNumero",schemaPath:"#/allOf/1/properties/papelNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
}
if(data.vigenteDesde !== undefined){
let data3 = data.vigenteDesde;
if((typeof data3 !== "string") && (data3 !== null)){
const err12 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/allOf/1/properties/vigenteDesde/type",keyword:"type",params:{type: schema87.allOf[1].properties.vigenteDesde.type}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(typeof data3 === "string"){
if(!(formats12(data3))){
const err13 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/allOf/1/properties/vigenteDesde/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
if(data.papelFechaVencimiento !== undefined){
let data4 = data.papelFechaVencimiento;
if((typeof data4 !== "string") && (data4 !== null)){
const err14 = {instancePath:instancePath+"/papelFechaVencimiento",schemaPath:"#/allOf/1/properties/papelFechaVencimiento/type",keyword:"type",params:{type: schema87.allOf[1].properties.papelFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(typeof data4 === "string"){
if(!(formats12(data4))){
const err15 = {instancePath:instancePath+"/papelFechaVencimiento",schemaPath:"#/allOf/1/properties/papelFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
}
if(data.archivos !== undefined){
let data5 = data.archivos;
if((!(Array.isArray(data5))) && (data5 !== null)){
const err16 = {instancePath:instancePath+"/archivos",schemaPath:"#/allOf/1/properties/archivos/type",keyword:"type",params:{type: schema87.allOf[1].properties.archivos.type}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(Array.isArray(data5)){
if(data5.length > 4){
const err17 = {instancePath:instancePath+"/archivos",schemaPath:"#/allOf/1/properties/archivos/maxItems",keyword:"maxItems",params:{limit: 4}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
const len0 = data5.length;
for(let i0=0; i0<len0; i0++){
let data6 = data5[i0];
if(typeof data6 === "string"){
if(!(formats52(data6))){
const err18 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/allOf/1/properties/archivos/items/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
else {
const err19 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/allOf/1/properties/archivos/items/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
}
}
}
else {
const err20 = {instancePath,schemaPath:"#/allOf/1/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
validate76.errors = vErrors;
return errors === 0;
}
validate76.evaluated = {"props":{"papelTipo":true,"papelNumero":true,"vigenteDesde":true,"papelFechaVencimiento":true,"archivos":true,"token":true},"dynamicProps":false,"dynamicItems":false};

exports.listUserMessagesParams = validate77;
const schema88 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate77(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate77.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
let data1 = data.limit;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err5 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 500 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!(formats0.validate(data1))){
const err8 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.cursor !== undefined){
let data2 = data.cursor;
if(typeof data2 === "string"){
if(!pattern5.test(data2)){
const err9 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate77.errors = vErrors;
return errors === 0;
}
validate77.evaluated = {"props":{"id":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.listUserMailParams = validate78;
const schema89 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate78(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate78.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
let data1 = data.limit;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err5 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 500 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!(formats0.validate(data1))){
const err8 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.cursor !== undefined){
let data2 = data.cursor;
if(typeof data2 === "string"){
if(!pattern5.test(data2)){
const err9 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate78.errors = vErrors;
return errors === 0;
}
validate78.evaluated = {"props":{"id":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.listCallsParams = validate79;
const schema90 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate79(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate79.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
let data1 = data.limit;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err5 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 500 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!(formats0.validate(data1))){
const err8 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.cursor !== undefined){
let data2 = data.cursor;
if(typeof data2 === "string"){
if(!pattern5.test(data2)){
const err9 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate79.errors = vErrors;
return errors === 0;
}
validate79.evaluated = {"props":{"id":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.CallRequest = validate80;
const schema91 = {"type":"object","required":["resultado"],"properties":{"resultado":{"type":"string","description":"Nobody answered, the person was told, they promise to renew, or the number is someone else's.","enum":["sin_respuesta","avisado","promete","numero_equivocado"]},"celular":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"nota":{"type":["string","null"],"description":"One line.","maxLength":500,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"volverEl":{"type":["string","null"],"description":"The day on which to call again, from today to 30 days ahead.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}}}};

function validate80(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate80.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.resultado === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "resultado"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.resultado !== undefined){
let data0 = data.resultado;
if(typeof data0 !== "string"){
const err1 = {instancePath:instancePath+"/resultado",schemaPath:"#/properties/resultado/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(!((((data0 === "sin_respuesta") || (data0 === "avisado")) || (data0 === "promete")) || (data0 === "numero_equivocado"))){
const err2 = {instancePath:instancePath+"/resultado",schemaPath:"#/properties/resultado/enum",keyword:"enum",params:{allowedValues: schema91.properties.resultado.enum}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.celular !== undefined){
let data1 = data.celular;
if((typeof data1 !== "string") && (data1 !== null)){
const err3 = {instancePath:instancePath+"/celular",schemaPath:"#/properties/celular/type",keyword:"type",params:{type: schema91.properties.celular.type}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(typeof data1 === "string"){
if(func1(data1) > 50){
const err4 = {instancePath:instancePath+"/celular",schemaPath:"#/properties/celular/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data.nota !== undefined){
let data2 = data.nota;
if((typeof data2 !== "string") && (data2 !== null)){
const err5 = {instancePath:instancePath+"/nota",schemaPath:"#/properties/nota/type",keyword:"type",params:{type: schema91.properties.nota.type}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(typeof data2 === "string"){
if(func1(data2) > 500){
const err6 = {instancePath:instancePath+"/nota",schemaPath:"#/properties/nota/maxLength",keyword:"maxLength",params:{limit: 500}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
if(data.volverEl !== undefined){
let data3 = data.volverEl;
if((typeof data3 !== "string") && (data3 !== null)){
const err7 = {instancePath:instancePath+"/volverEl",schemaPath:"#/properties/volverEl/type",keyword:"type",params:{type: schema91.properties.volverEl.type}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(typeof data3 === "string"){
if(!(formats12(data3))){
const err8 = {instancePath:instancePath+"/volverEl",schemaPath:"#/properties/volverEl/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
}
}
else {
const err9 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
validate80.errors = vErrors;
return errors === 0;
}
validate80.evaluated = {"props":{"resultado":true,"celular":true,"nota":true,"volverEl":true},"dynamicProps":false,"dynamicItems":false};

exports.noteCallParams = validate81;
const schema92 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate81(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate81.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate81.errors = vErrors;
return errors === 0;
}
validate81.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.listLicenseHistoryParams = validate82;
const schema93 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate82(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate82.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
let data1 = data.limit;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err5 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 500 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!(formats0.validate(data1))){
const err8 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.cursor !== undefined){
let data2 = data.cursor;
if(typeof data2 === "string"){
if(!pattern5.test(data2)){
const err9 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate82.errors = vErrors;
return errors === 0;
}
validate82.evaluated = {"props":{"id":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.UndoRequest = validate83;
const schema94 = {"type":"object","required":["motivo"],"properties":{"motivo":{"type":"string","description":"Why, for the history.","minLength":1,"maxLength":300,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate83(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate83.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.motivo === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "motivo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.motivo !== undefined){
let data0 = data.motivo;
if(typeof data0 === "string"){
if(func1(data0) > 300){
const err1 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/maxLength",keyword:"maxLength",params:{limit: 300}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate83.errors = vErrors;
return errors === 0;
}
validate83.evaluated = {"props":{"motivo":true},"dynamicProps":false,"dynamicItems":false};

exports.undoLicenseEntryParams = validate84;
const schema95 = {"type":"object","required":["id","entryId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"entryId":{"type":"integer","format":"int64","minimum":1,"maximum":9007199254740991}}};
const formats196 = runtime.formats.int64;

function validate84(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate84.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.entryId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "entryId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.entryId !== undefined){
let data1 = data.entryId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/entryId",schemaPath:"#/properties/entryId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 9007199254740991 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/entryId",schemaPath:"#/properties/entryId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/entryId",schemaPath:"#/properties/entryId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats196.validate(data1))){
const err9 = {instancePath:instancePath+"/entryId",schemaPath:"#/properties/entryId/format",keyword:"format",params:{format: "int64"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
}
else {
const err10 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
validate84.errors = vErrors;
return errors === 0;
}
validate84.evaluated = {"props":{"id":true,"entryId":true},"dynamicProps":false,"dynamicItems":false};

exports.getEligibilityParams = validate85;
const schema96 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"fecha":{"type":"string","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}},"licenciaTipo":{"type":"array","maxItems":50,"items":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}}};

function validate85(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate85.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data.fecha !== undefined){
let data1 = data.fecha;
if(typeof data1 === "string"){
if(!(formats12(data1))){
const err5 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(data.licenciaTipo !== undefined){
let data2 = data.licenciaTipo;
if(Array.isArray(data2)){
if(data2.length > 50){
const err7 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/maxItems",keyword:"maxItems",params:{limit: 50}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))){
const err8 = {instancePath:instancePath+"/licenciaTipo/" + i0,schemaPath:"#/properties/licenciaTipo/items/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 2147483647 || isNaN(data3)){
const err9 = {instancePath:instancePath+"/licenciaTipo/" + i0,schemaPath:"#/properties/licenciaTipo/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(data3 < 1 || isNaN(data3)){
const err10 = {instancePath:instancePath+"/licenciaTipo/" + i0,schemaPath:"#/properties/licenciaTipo/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(!(formats0.validate(data3))){
const err11 = {instancePath:instancePath+"/licenciaTipo/" + i0,schemaPath:"#/properties/licenciaTipo/items/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
}
}
else {
const err12 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
}
else {
const err13 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
validate85.errors = vErrors;
return errors === 0;
}
validate85.evaluated = {"props":{"id":true,"fecha":true,"licenciaTipo":true},"dynamicProps":false,"dynamicItems":false};

exports.listUserHistoryParams = validate86;
const schema97 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate86(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate86.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
let data1 = data.limit;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err5 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 500 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!(formats0.validate(data1))){
const err8 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.cursor !== undefined){
let data2 = data.cursor;
if(typeof data2 === "string"){
if(!pattern5.test(data2)){
const err9 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate86.errors = vErrors;
return errors === 0;
}
validate86.evaluated = {"props":{"id":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.getEmployeeParams = validate87;
const schema98 = {"type":"object","required":["code"],"properties":{"code":{"type":"string","minLength":1,"maxLength":50,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true}}};

function validate87(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate87.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.code === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "code"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.code !== undefined){
let data0 = data.code;
if(typeof data0 === "string"){
if(func1(data0) > 50){
const err1 = {instancePath:instancePath+"/code",schemaPath:"#/properties/code/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/code",schemaPath:"#/properties/code/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/code",schemaPath:"#/properties/code/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate87.errors = vErrors;
return errors === 0;
}
validate87.evaluated = {"props":{"code":true},"dynamicProps":false,"dynamicItems":false};

exports.EmployeeRequest = validate88;
const schema99 = {"type":"object","description":"The fields of `InviteUserRequest`, with the code in the path.","required":["usuarioNombre","usuarioApellido","departamentoId"],"properties":{"usuarioLogin":{"type":"string","description":"Unique, whatever its letter case, its width, its kind of apostrophe and its invisible marks.","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"usuarioCorreo":{"type":"string","description":"An address as in a registration. The empty text means that the person has none, and `null` that it was not sent.","if":{"minLength":1},"then":{"format":"email"},"maxLength":254},"usuarioNombre":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"usuarioApellido":{"type":"string","description":"In any script, with any punctuation.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"departamentoId":{"type":"integer","description":"An id from the catalog `departamentos`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos"},"usuarioFechaNacimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, and not in the future.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-not-future":true,"x-omitempty":true},"usuarioCelular":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioDpi":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioTipoDocumento":{"type":["integer","null"],"description":"An id from the catalog `tipos_documento`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"tipos_documento","x-omitempty":true},"usuarioNit":{"type":["string","null"],"description":"Kept as typed, with no check digit or country rule.","maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"usuarioRolId":{"type":["integer","null"],"description":"An id from the catalog `roles`. A new user without one gets 0.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"roles"},"departamentosSupervisados":{"type":["array","null"],"description":"The departments that this user supervises, replaced whole. An empty list ends it.","maxItems":1000,"items":{"type":"integer","description":"An id from the catalog `departamentos`.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos"},"x-omitempty":true},"puestoId":{"type":["integer","null"],"description":"An id from `/api/jobs`, or null for none. Only an administrator or a key sets it.","format":"int32","minimum":1,"maximum":2147483647,"x-omitempty":true},"aceptaWhatsapp":{"type":["boolean","null"],"description":"Whether the person agrees to reminders by WhatsApp. It lapses when the phone changes.","x-omitempty":true},"invitar":{"type":["boolean","null"],"description":"False to add the person without an invitation."},"deshabilitado":{"type":["boolean","null"]},"poseeLicencia":{"type":["boolean","null"],"description":"When true, the four license fields follow `LicenseFields`. Otherwise they are dropped."},"licenciaTipo":{"type":["integer","null"],"format":"int32","description":"Required with a license. An id from the catalog `tipos_licencia`."},"licenciaNumero":{"type":["string","null"],"description":"Required with a license."},"licenciaPrimerAnio":{"type":["integer","null"],"format":"int32","description":"The year of the first license."},"licenciaFechaVencimiento":{"type":["string","null"],"description":"The expiry, as an ISO 8601 date or date-time."}},"if":{"required":["poseeLicencia"],"properties":{"poseeLicencia":{"const":true}}},"then":{"type":"object","required":["licenciaTipo","licenciaNumero"],"properties":{"licenciaTipo":{"type":"integer","description":"An id from the catalog `tipos_licencia`.","format":"int32","minimum":1,"maximum":2147483647,"x-catalog":"tipos_licencia"},"licenciaNumero":{"type":"string","description":"Reminders show only its last four characters.","minLength":1,"maxLength":50,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"licenciaPrimerAnio":{"type":["integer","null"],"description":"The year of the first license.","format":"int32","minimum":1900,"maximum":2100},"licenciaFechaVencimiento":{"type":["string","null"],"description":"An ISO 8601 date or date-time; a real day, past or future. Without it there are no reminders.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}}}}};

function validate88(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate88.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
const _errs1 = errors;
let valid0 = true;
const _errs2 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.poseeLicencia === undefined) && (missing0 = "poseeLicencia")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
else {
if(data.poseeLicencia !== undefined){
if(true !== data.poseeLicencia){
const err1 = {};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
}
var _valid0 = _errs2 === errors;
errors = _errs1;
if(vErrors !== null){
if(_errs1){
vErrors.length = _errs1;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs4 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.licenciaTipo === undefined){
const err2 = {instancePath,schemaPath:"#/then/required",keyword:"required",params:{missingProperty: "licenciaTipo"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data.licenciaNumero === undefined){
const err3 = {instancePath,schemaPath:"#/then/required",keyword:"required",params:{missingProperty: "licenciaNumero"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data.licenciaTipo !== undefined){
let data1 = data.licenciaTipo;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err4 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(!(formats0.validate(data1))){
const err7 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/then/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
if(data.licenciaNumero !== undefined){
let data2 = data.licenciaNumero;
if(typeof data2 === "string"){
if(func1(data2) > 50){
const err8 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/then/properties/licenciaNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(func1(data2) < 1){
const err9 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/then/properties/licenciaNumero/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/then/properties/licenciaNumero/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.licenciaPrimerAnio !== undefined){
let data3 = data.licenciaPrimerAnio;
if((!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))) && (data3 !== null)){
const err11 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/type",keyword:"type",params:{type: schema99.then.properties.licenciaPrimerAnio.type}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 2100 || isNaN(data3)){
const err12 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2100}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(data3 < 1900 || isNaN(data3)){
const err13 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1900}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(!(formats0.validate(data3))){
const err14 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/then/properties/licenciaPrimerAnio/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data4 = data.licenciaFechaVencimiento;
if((typeof data4 !== "string") && (data4 !== null)){
const err15 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/then/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: schema99.then.properties.licenciaFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(typeof data4 === "string"){
if(!(formats12(data4))){
const err16 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/then/properties/licenciaFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
}
else {
const err17 = {instancePath,schemaPath:"#/then/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
var _valid0 = _errs4 === errors;
valid0 = _valid0;
if(valid0){
var props0 = {};
props0.licenciaTipo = true;
props0.licenciaNumero = true;
props0.licenciaPrimerAnio = true;
props0.licenciaFechaVencimiento = true;
props0.poseeLicencia = true;
}
}
if(!valid0){
const err18 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.usuarioNombre === undefined){
const err19 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioNombre"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(data.usuarioApellido === undefined){
const err20 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "usuarioApellido"}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(data.departamentoId === undefined){
const err21 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "departamentoId"}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
if(props0 !== true){
props0 = props0 || {};
props0.usuarioLogin = true;
props0.usuarioCorreo = true;
props0.usuarioNombre = true;
props0.usuarioApellido = true;
props0.departamentoId = true;
props0.usuarioFechaNacimiento = true;
props0.usuarioCelular = true;
props0.usuarioDpi = true;
props0.usuarioTipoDocumento = true;
props0.usuarioNit = true;
props0.usuarioRolId = true;
props0.departamentosSupervisados = true;
props0.puestoId = true;
props0.aceptaWhatsapp = true;
props0.invitar = true;
props0.deshabilitado = true;
props0.poseeLicencia = true;
props0.licenciaTipo = true;
props0.licenciaNumero = true;
props0.licenciaPrimerAnio = true;
props0.licenciaFechaVencimiento = true;
}
if(data.usuarioLogin !== undefined){
let data5 = data.usuarioLogin;
if(typeof data5 === "string"){
if(func1(data5) > 100){
const err22 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(func1(data5) < 1){
const err23 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
else {
const err24 = {instancePath:instancePath+"/usuarioLogin",schemaPath:"#/properties/usuarioLogin/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
if(data.usuarioCorreo !== undefined){
let data6 = data.usuarioCorreo;
const _errs18 = errors;
let valid4 = true;
const _errs19 = errors;
if(typeof data6 === "string"){
if(func1(data6) < 1){
const err25 = {};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
var _valid1 = _errs19 === errors;
errors = _errs18;
if(vErrors !== null){
if(_errs18){
vErrors.length = _errs18;
}
else {
vErrors = null;
}
}
if(_valid1){
const _errs20 = errors;
if(typeof data6 === "string"){
if(!(formats14(data6))){
const err26 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/then/format",keyword:"format",params:{format: "email"}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
var _valid1 = _errs20 === errors;
valid4 = _valid1;
}
if(!valid4){
const err27 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/if",keyword:"if",params:{failingKeyword: "then"}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
if(typeof data6 === "string"){
if(func1(data6) > 254){
const err28 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/maxLength",keyword:"maxLength",params:{limit: 254}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
else {
const err29 = {instancePath:instancePath+"/usuarioCorreo",schemaPath:"#/properties/usuarioCorreo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
}
if(data.usuarioNombre !== undefined){
let data7 = data.usuarioNombre;
if(typeof data7 === "string"){
if(func1(data7) > 200){
const err30 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
if(func1(data7) < 1){
const err31 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
else {
const err32 = {instancePath:instancePath+"/usuarioNombre",schemaPath:"#/properties/usuarioNombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
}
if(data.usuarioApellido !== undefined){
let data8 = data.usuarioApellido;
if(typeof data8 === "string"){
if(func1(data8) > 200){
const err33 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
if(func1(data8) < 1){
const err34 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
else {
const err35 = {instancePath:instancePath+"/usuarioApellido",schemaPath:"#/properties/usuarioApellido/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data9 = data.departamentoId;
if(!(((typeof data9 == "number") && (!(data9 % 1) && !isNaN(data9))) && (isFinite(data9)))){
const err36 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
if((typeof data9 == "number") && (isFinite(data9))){
if(data9 > 2147483647 || isNaN(data9)){
const err37 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
if(data9 < 0 || isNaN(data9)){
const err38 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
if(!(formats0.validate(data9))){
const err39 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
}
}
if(data.usuarioFechaNacimiento !== undefined){
let data10 = data.usuarioFechaNacimiento;
if((typeof data10 !== "string") && (data10 !== null)){
const err40 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/type",keyword:"type",params:{type: schema99.properties.usuarioFechaNacimiento.type}};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
if(typeof data10 === "string"){
if(!(formats12(data10))){
const err41 = {instancePath:instancePath+"/usuarioFechaNacimiento",schemaPath:"#/properties/usuarioFechaNacimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
}
if(data.usuarioCelular !== undefined){
let data11 = data.usuarioCelular;
if((typeof data11 !== "string") && (data11 !== null)){
const err42 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/type",keyword:"type",params:{type: schema99.properties.usuarioCelular.type}};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
if(typeof data11 === "string"){
if(func1(data11) > 50){
const err43 = {instancePath:instancePath+"/usuarioCelular",schemaPath:"#/properties/usuarioCelular/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
}
if(data.usuarioDpi !== undefined){
let data12 = data.usuarioDpi;
if((typeof data12 !== "string") && (data12 !== null)){
const err44 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/type",keyword:"type",params:{type: schema99.properties.usuarioDpi.type}};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
if(typeof data12 === "string"){
if(func1(data12) > 50){
const err45 = {instancePath:instancePath+"/usuarioDpi",schemaPath:"#/properties/usuarioDpi/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
}
if(data.usuarioTipoDocumento !== undefined){
let data13 = data.usuarioTipoDocumento;
if((!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))) && (data13 !== null)){
const err46 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/type",keyword:"type",params:{type: schema99.properties.usuarioTipoDocumento.type}};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
if((typeof data13 == "number") && (isFinite(data13))){
if(data13 > 2147483647 || isNaN(data13)){
const err47 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
if(data13 < 0 || isNaN(data13)){
const err48 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
if(!(formats0.validate(data13))){
const err49 = {instancePath:instancePath+"/usuarioTipoDocumento",schemaPath:"#/properties/usuarioTipoDocumento/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
}
}
if(data.usuarioNit !== undefined){
let data14 = data.usuarioNit;
if((typeof data14 !== "string") && (data14 !== null)){
const err50 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/type",keyword:"type",params:{type: schema99.properties.usuarioNit.type}};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
if(typeof data14 === "string"){
if(func1(data14) > 50){
const err51 = {instancePath:instancePath+"/usuarioNit",schemaPath:"#/properties/usuarioNit/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
}
if(data.usuarioRolId !== undefined){
let data15 = data.usuarioRolId;
if((!(((typeof data15 == "number") && (!(data15 % 1) && !isNaN(data15))) && (isFinite(data15)))) && (data15 !== null)){
const err52 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/type",keyword:"type",params:{type: schema99.properties.usuarioRolId.type}};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
if((typeof data15 == "number") && (isFinite(data15))){
if(data15 > 2147483647 || isNaN(data15)){
const err53 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
if(data15 < 0 || isNaN(data15)){
const err54 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
if(!(formats0.validate(data15))){
const err55 = {instancePath:instancePath+"/usuarioRolId",schemaPath:"#/properties/usuarioRolId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
}
}
if(data.departamentosSupervisados !== undefined){
let data16 = data.departamentosSupervisados;
if((!(Array.isArray(data16))) && (data16 !== null)){
const err56 = {instancePath:instancePath+"/departamentosSupervisados",schemaPath:"#/properties/departamentosSupervisados/type",keyword:"type",params:{type: schema99.properties.departamentosSupervisados.type}};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
if(Array.isArray(data16)){
if(data16.length > 1000){
const err57 = {instancePath:instancePath+"/departamentosSupervisados",schemaPath:"#/properties/departamentosSupervisados/maxItems",keyword:"maxItems",params:{limit: 1000}};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
const len0 = data16.length;
for(let i0=0; i0<len0; i0++){
let data17 = data16[i0];
if(!(((typeof data17 == "number") && (!(data17 % 1) && !isNaN(data17))) && (isFinite(data17)))){
const err58 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
if((typeof data17 == "number") && (isFinite(data17))){
if(data17 > 2147483647 || isNaN(data17)){
const err59 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
if(data17 < 0 || isNaN(data17)){
const err60 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
if(!(formats0.validate(data17))){
const err61 = {instancePath:instancePath+"/departamentosSupervisados/" + i0,schemaPath:"#/properties/departamentosSupervisados/items/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
}
}
}
if(data.puestoId !== undefined){
let data18 = data.puestoId;
if((!(((typeof data18 == "number") && (!(data18 % 1) && !isNaN(data18))) && (isFinite(data18)))) && (data18 !== null)){
const err62 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/type",keyword:"type",params:{type: schema99.properties.puestoId.type}};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
if((typeof data18 == "number") && (isFinite(data18))){
if(data18 > 2147483647 || isNaN(data18)){
const err63 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
if(data18 < 1 || isNaN(data18)){
const err64 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
if(!(formats0.validate(data18))){
const err65 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
}
}
if(data.aceptaWhatsapp !== undefined){
let data19 = data.aceptaWhatsapp;
if((typeof data19 !== "boolean") && (data19 !== null)){
const err66 = {instancePath:instancePath+"/aceptaWhatsapp",schemaPath:"#/properties/aceptaWhatsapp/type",keyword:"type",params:{type: schema99.properties.aceptaWhatsapp.type}};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
}
if(data.invitar !== undefined){
let data20 = data.invitar;
if((typeof data20 !== "boolean") && (data20 !== null)){
const err67 = {instancePath:instancePath+"/invitar",schemaPath:"#/properties/invitar/type",keyword:"type",params:{type: schema99.properties.invitar.type}};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
}
if(data.deshabilitado !== undefined){
let data21 = data.deshabilitado;
if((typeof data21 !== "boolean") && (data21 !== null)){
const err68 = {instancePath:instancePath+"/deshabilitado",schemaPath:"#/properties/deshabilitado/type",keyword:"type",params:{type: schema99.properties.deshabilitado.type}};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
}
if(data.poseeLicencia !== undefined){
let data22 = data.poseeLicencia;
if((typeof data22 !== "boolean") && (data22 !== null)){
const err69 = {instancePath:instancePath+"/poseeLicencia",schemaPath:"#/properties/poseeLicencia/type",keyword:"type",params:{type: schema99.properties.poseeLicencia.type}};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
}
if(data.licenciaTipo !== undefined){
let data23 = data.licenciaTipo;
if((!(((typeof data23 == "number") && (!(data23 % 1) && !isNaN(data23))) && (isFinite(data23)))) && (data23 !== null)){
const err70 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/type",keyword:"type",params:{type: schema99.properties.licenciaTipo.type}};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
if((typeof data23 == "number") && (isFinite(data23))){
if(!(formats0.validate(data23))){
const err71 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err71];
}
else {
vErrors.push(err71);
}
errors++;
}
}
}
if(data.licenciaNumero !== undefined){
let data24 = data.licenciaNumero;
if((typeof data24 !== "string") && (data24 !== null)){
const err72 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/properties/licenciaNumero/type",keyword:"type",params:{type: schema99.properties.licenciaNumero.type}};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
}
if(data.licenciaPrimerAnio !== undefined){
let data25 = data.licenciaPrimerAnio;
if((!(((typeof data25 == "number") && (!(data25 % 1) && !isNaN(data25))) && (isFinite(data25)))) && (data25 !== null)){
const err73 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/properties/licenciaPrimerAnio/type",keyword:"type",params:{type: schema99.properties.licenciaPrimerAnio.type}};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
if((typeof data25 == "number") && (isFinite(data25))){
if(!(formats0.validate(data25))){
const err74 = {instancePath:instancePath+"/licenciaPrimerAnio",schemaPath:"#/properties/licenciaPrimerAnio/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data26 = data.licenciaFechaVencimiento;
if((typeof data26 !== "string") && (data26 !== null)){
const err75 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: schema99.properties.licenciaFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err75];
}
else {
vErrors.push(err75);
}
errors++;
}
}
}
else {
const err76 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err76];
}
else {
vErrors.push(err76);
}
errors++;
}
validate88.errors = vErrors;
evaluated0.props = props0;
return errors === 0;
}
validate88.evaluated = {"dynamicProps":true,"dynamicItems":false};

exports.putEmployeeParams = validate89;
const schema100 = {"type":"object","required":["code"],"properties":{"code":{"type":"string","minLength":1,"maxLength":50,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate89(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate89.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.code === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "code"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.code !== undefined){
let data0 = data.code;
if(typeof data0 === "string"){
if(func1(data0) > 50){
const err1 = {instancePath:instancePath+"/code",schemaPath:"#/properties/code/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/code",schemaPath:"#/properties/code/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/code",schemaPath:"#/properties/code/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err4 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate89.errors = vErrors;
return errors === 0;
}
validate89.evaluated = {"props":{"code":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.PaperTypeRequest = validate90;
const schema101 = {"type":"object","required":["nombre"],"properties":{"nombre":{"type":"string","description":"Unique in its catalog, whatever its case and accents.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"vigenciaMeses":{"type":["integer","null"],"format":"int32","minimum":1,"maximum":120,"x-omitempty":true,"description":"A paper that is sent with `vigenteDesde` and no expiry expires this many months later."},"vence":{"type":["boolean","null"],"x-omitempty":true,"description":"False if a paper with no date is good for ever. It then takes no `vigenciaMeses`."},"diasAviso":{"type":["integer","null"],"format":"int32","minimum":0,"maximum":365,"x-omitempty":true,"description":"How many days before its expiry it counts as due. 30 if left out."},"avisarPersona":{"type":["boolean","null"],"x-omitempty":true,"description":"False if the office alone is told, as for a drug test. The person then neither sees nor sends it."},"reservado":{"type":["boolean","null"],"x-omitempty":true,"description":"True if supervisors and keys see its state and expiry, and never its number or files. Only an administrator then reviews it."}}};

function validate90(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate90.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.nombre === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.nombre !== undefined){
let data0 = data.nombre;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err1 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.vigenciaMeses !== undefined){
let data1 = data.vigenciaMeses;
if((!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))) && (data1 !== null)){
const err4 = {instancePath:instancePath+"/vigenciaMeses",schemaPath:"#/properties/vigenciaMeses/type",keyword:"type",params:{type: schema101.properties.vigenciaMeses.type}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 120 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/vigenciaMeses",schemaPath:"#/properties/vigenciaMeses/maximum",keyword:"maximum",params:{comparison: "<=", limit: 120}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/vigenciaMeses",schemaPath:"#/properties/vigenciaMeses/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(!(formats0.validate(data1))){
const err7 = {instancePath:instancePath+"/vigenciaMeses",schemaPath:"#/properties/vigenciaMeses/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
if(data.vence !== undefined){
let data2 = data.vence;
if((typeof data2 !== "boolean") && (data2 !== null)){
const err8 = {instancePath:instancePath+"/vence",schemaPath:"#/properties/vence/type",keyword:"type",params:{type: schema101.properties.vence.type}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.diasAviso !== undefined){
let data3 = data.diasAviso;
if((!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))) && (data3 !== null)){
const err9 = {instancePath:instancePath+"/diasAviso",schemaPath:"#/properties/diasAviso/type",keyword:"type",params:{type: schema101.properties.diasAviso.type}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 365 || isNaN(data3)){
const err10 = {instancePath:instancePath+"/diasAviso",schemaPath:"#/properties/diasAviso/maximum",keyword:"maximum",params:{comparison: "<=", limit: 365}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(data3 < 0 || isNaN(data3)){
const err11 = {instancePath:instancePath+"/diasAviso",schemaPath:"#/properties/diasAviso/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(!(formats0.validate(data3))){
const err12 = {instancePath:instancePath+"/diasAviso",schemaPath:"#/properties/diasAviso/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
}
if(data.avisarPersona !== undefined){
let data4 = data.avisarPersona;
if((typeof data4 !== "boolean") && (data4 !== null)){
const err13 = {instancePath:instancePath+"/avisarPersona",schemaPath:"#/properties/avisarPersona/type",keyword:"type",params:{type: schema101.properties.avisarPersona.type}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
if(data.reservado !== undefined){
let data5 = data.reservado;
if((typeof data5 !== "boolean") && (data5 !== null)){
const err14 = {instancePath:instancePath+"/reservado",schemaPath:"#/properties/reservado/type",keyword:"type",params:{type: schema101.properties.reservado.type}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
else {
const err15 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
validate90.errors = vErrors;
return errors === 0;
}
validate90.evaluated = {"props":{"nombre":true,"vigenciaMeses":true,"vence":true,"diasAviso":true,"avisarPersona":true,"reservado":true},"dynamicProps":false,"dynamicItems":false};

exports.replacePaperTypeParams = validate91;
const schema102 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate91(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate91.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate91.errors = vErrors;
return errors === 0;
}
validate91.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.retirePaperTypeParams = validate92;
const schema103 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate92(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate92.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate92.errors = vErrors;
return errors === 0;
}
validate92.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.JobRequest = validate93;
const schema104 = {"type":"object","required":["nombre"],"properties":{"nombre":{"type":"string","description":"Unique in its catalog, whatever its case and accents.","minLength":1,"maxLength":200,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true}}};

function validate93(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate93.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.nombre === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.nombre !== undefined){
let data0 = data.nombre;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err1 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate93.errors = vErrors;
return errors === 0;
}
validate93.evaluated = {"props":{"nombre":true},"dynamicProps":false,"dynamicItems":false};

exports.replaceJobParams = validate94;
const schema105 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate94(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate94.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate94.errors = vErrors;
return errors === 0;
}
validate94.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.removeJobParams = validate95;
const schema106 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate95(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate95.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate95.errors = vErrors;
return errors === 0;
}
validate95.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.RequirementRequest = validate96;
const schema107 = {"type":"object","description":"It has either `papelTipo` or `licenciaTipos`.","properties":{"papelTipo":{"type":["integer","null"],"format":"int32","minimum":1,"maximum":2147483647,"x-omitempty":true,"description":"An id from `/api/paper-types`."},"licenciaTipos":{"type":["array","null"],"description":"Any one of them is enough.","maxItems":50,"items":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647,"x-catalog":"tipos_licencia"},"x-omitempty":true},"puestoId":{"type":["integer","null"],"format":"int32","minimum":1,"maximum":2147483647,"x-omitempty":true,"description":"Only of those with this job."},"departamentoId":{"type":["integer","null"],"format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos","x-omitempty":true,"description":"Only of those in this department."},"bloquea":{"type":["boolean","null"],"x-omitempty":true,"description":"False if lacking it only warns. True if left out."},"desde":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"description":"Its first day: today, or within two years."}}};

function validate96(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate96.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.papelTipo !== undefined){
let data0 = data.papelTipo;
if((!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))) && (data0 !== null)){
const err0 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/type",keyword:"type",params:{type: schema107.properties.papelTipo.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
if(data.licenciaTipos !== undefined){
let data1 = data.licenciaTipos;
if((!(Array.isArray(data1))) && (data1 !== null)){
const err4 = {instancePath:instancePath+"/licenciaTipos",schemaPath:"#/properties/licenciaTipos/type",keyword:"type",params:{type: schema107.properties.licenciaTipos.type}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(Array.isArray(data1)){
if(data1.length > 50){
const err5 = {instancePath:instancePath+"/licenciaTipos",schemaPath:"#/properties/licenciaTipos/maxItems",keyword:"maxItems",params:{limit: 50}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err6 = {instancePath:instancePath+"/licenciaTipos/" + i0,schemaPath:"#/properties/licenciaTipos/items/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err7 = {instancePath:instancePath+"/licenciaTipos/" + i0,schemaPath:"#/properties/licenciaTipos/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data2 < 1 || isNaN(data2)){
const err8 = {instancePath:instancePath+"/licenciaTipos/" + i0,schemaPath:"#/properties/licenciaTipos/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data2))){
const err9 = {instancePath:instancePath+"/licenciaTipos/" + i0,schemaPath:"#/properties/licenciaTipos/items/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
}
}
if(data.puestoId !== undefined){
let data3 = data.puestoId;
if((!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))) && (data3 !== null)){
const err10 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/type",keyword:"type",params:{type: schema107.properties.puestoId.type}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 2147483647 || isNaN(data3)){
const err11 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(data3 < 1 || isNaN(data3)){
const err12 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(!(formats0.validate(data3))){
const err13 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
if(data.departamentoId !== undefined){
let data4 = data.departamentoId;
if((!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))) && (data4 !== null)){
const err14 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: schema107.properties.departamentoId.type}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 2147483647 || isNaN(data4)){
const err15 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(data4 < 0 || isNaN(data4)){
const err16 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
if(!(formats0.validate(data4))){
const err17 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
}
if(data.bloquea !== undefined){
let data5 = data.bloquea;
if((typeof data5 !== "boolean") && (data5 !== null)){
const err18 = {instancePath:instancePath+"/bloquea",schemaPath:"#/properties/bloquea/type",keyword:"type",params:{type: schema107.properties.bloquea.type}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(data.desde !== undefined){
let data6 = data.desde;
if((typeof data6 !== "string") && (data6 !== null)){
const err19 = {instancePath:instancePath+"/desde",schemaPath:"#/properties/desde/type",keyword:"type",params:{type: schema107.properties.desde.type}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(typeof data6 === "string"){
if(!(formats12(data6))){
const err20 = {instancePath:instancePath+"/desde",schemaPath:"#/properties/desde/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
}
}
else {
const err21 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
validate96.errors = vErrors;
return errors === 0;
}
validate96.evaluated = {"props":{"papelTipo":true,"licenciaTipos":true,"puestoId":true,"departamentoId":true,"bloquea":true,"desde":true},"dynamicProps":false,"dynamicItems":false};

exports.endRequirementParams = validate97;
const schema108 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate97(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate97.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate97.errors = vErrors;
return errors === 0;
}
validate97.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.PaperRequest = validate98;
const schema109 = {"type":"object","required":["papelTipo"],"properties":{"papelTipo":{"type":"integer","description":"An id from `/api/paper-types`.","format":"int32","minimum":1,"maximum":2147483647},"papelNumero":{"type":["string","null"],"maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true,"description":"Left out, it stays as it is."},"vigenteDesde":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"x-not-future":true,"description":"The day of issue. From the office, the card counts from then. From the person it only gives the expiry, and is shown to the reviewer."},"papelFechaVencimiento":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"description":"Left out, it follows from `vigenteDesde` if the kind has `vigenciaMeses`."},"archivos":{"type":["array","null"],"description":"Up to four JPEG, PNG or WebP pictures or PDFs, each in base64 without line breaks, of 5 MB (5,242,880 bytes) in\nall. They replace the card's files. For a license they follow `foto`, and one that is sent alone for a card that\nhas a photo is its back.\n","maxItems":4,"items":{"type":"string","format":"byte"},"x-files":true,"x-omitempty":true}}};

function validate98(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate98.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.papelTipo === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "papelTipo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.papelTipo !== undefined){
let data0 = data.papelTipo;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data.papelNumero !== undefined){
let data1 = data.papelNumero;
if((typeof data1 !== "string") && (data1 !== null)){
const err5 = {instancePath:instancePath+"/papelNumero",schemaPath:"#/properties/papelNumero/type",keyword:"type",params:{type: schema109.properties.papelNumero.type}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(typeof data1 === "string"){
if(func1(data1) > 50){
const err6 = {instancePath:instancePath+"/papelNumero",schemaPath:"#/properties/papelNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
if(data.vigenteDesde !== undefined){
let data2 = data.vigenteDesde;
if((typeof data2 !== "string") && (data2 !== null)){
const err7 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/properties/vigenteDesde/type",keyword:"type",params:{type: schema109.properties.vigenteDesde.type}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(typeof data2 === "string"){
if(!(formats12(data2))){
const err8 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/properties/vigenteDesde/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
}
if(data.papelFechaVencimiento !== undefined){
let data3 = data.papelFechaVencimiento;
if((typeof data3 !== "string") && (data3 !== null)){
const err9 = {instancePath:instancePath+"/papelFechaVencimiento",schemaPath:"#/properties/papelFechaVencimiento/type",keyword:"type",params:{type: schema109.properties.papelFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(typeof data3 === "string"){
if(!(formats12(data3))){
const err10 = {instancePath:instancePath+"/papelFechaVencimiento",schemaPath:"#/properties/papelFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
if(data.archivos !== undefined){
let data4 = data.archivos;
if((!(Array.isArray(data4))) && (data4 !== null)){
const err11 = {instancePath:instancePath+"/archivos",schemaPath:"#/properties/archivos/type",keyword:"type",params:{type: schema109.properties.archivos.type}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(Array.isArray(data4)){
if(data4.length > 4){
const err12 = {instancePath:instancePath+"/archivos",schemaPath:"#/properties/archivos/maxItems",keyword:"maxItems",params:{limit: 4}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
const len0 = data4.length;
for(let i0=0; i0<len0; i0++){
let data5 = data4[i0];
if(typeof data5 === "string"){
if(!(formats52(data5))){
const err13 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/properties/archivos/items/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
else {
const err14 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/properties/archivos/items/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
}
}
else {
const err15 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
validate98.errors = vErrors;
return errors === 0;
}
validate98.evaluated = {"props":{"papelTipo":true,"papelNumero":true,"vigenteDesde":true,"papelFechaVencimiento":true,"archivos":true},"dynamicProps":false,"dynamicItems":false};

exports.replaceMyPaperParams = validate99;
const schema110 = {"type":"object","required":["paperId"],"properties":{"paperId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate99(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate99.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.paperId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "paperId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.paperId !== undefined){
let data0 = data.paperId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err5 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate99.errors = vErrors;
return errors === 0;
}
validate99.evaluated = {"props":{"paperId":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.removeMyPaperParams = validate100;
const schema111 = {"type":"object","required":["paperId"],"properties":{"paperId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate100(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate100.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.paperId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "paperId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.paperId !== undefined){
let data0 = data.paperId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err5 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate100.errors = vErrors;
return errors === 0;
}
validate100.evaluated = {"props":{"paperId":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.listUserPapersParams = validate101;
const schema112 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate101(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate101.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate101.errors = vErrors;
return errors === 0;
}
validate101.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.ManagedPaperRequest = validate102;
const schema113 = {"allOf":[{"type":"object","required":["papelTipo"],"properties":{"papelTipo":{"type":"integer","description":"An id from `/api/paper-types`.","format":"int32","minimum":1,"maximum":2147483647},"papelNumero":{"type":["string","null"],"maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true,"description":"Left out, it stays as it is."},"vigenteDesde":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"x-not-future":true,"description":"The day of issue. From the office, the card counts from then. From the person it only gives the expiry, and is shown to the reviewer."},"papelFechaVencimiento":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"description":"Left out, it follows from `vigenteDesde` if the kind has `vigenciaMeses`."},"archivos":{"type":["array","null"],"description":"Up to four JPEG, PNG or WebP pictures or PDFs, each in base64 without line breaks, of 5 MB (5,242,880 bytes) in\nall. They replace the card's files. For a license they follow `foto`, and one that is sent alone for a card that\nhas a photo is its back.\n","maxItems":4,"items":{"type":"string","format":"byte"},"x-files":true,"x-omitempty":true}}},{"type":"object","properties":{"papelConfirmado":{"type":["boolean","null"],"x-omitempty":true,"description":"True once the manager has seen it. With the claimed date, that accepts the claim."},"esCorreccion":{"type":["boolean","null"],"x-omitempty":true,"description":"True when the values mend the latest card, or the open claim, and are no renewal."}}}]};

function validate102(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate102.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.papelTipo === undefined){
const err0 = {instancePath,schemaPath:"#/allOf/0/required",keyword:"required",params:{missingProperty: "papelTipo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.papelTipo !== undefined){
let data0 = data.papelTipo;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/allOf/0/properties/papelTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/allOf/0/properties/papelTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/allOf/0/properties/papelTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/allOf/0/properties/papelTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data.papelNumero !== undefined){
let data1 = data.papelNumero;
if((typeof data1 !== "string") && (data1 !== null)){
const err5 = {instancePath:instancePath+"/papelNumero",schemaPath:"#/allOf/0/properties/papelNumero/type",keyword:"type",params:{type: schema113.allOf[0].properties.papelNumero.type}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(typeof data1 === "string"){
if(func1(data1) > 50){
const err6 = {instancePath:instancePath+"/papelNumero",schemaPath:"#/allOf/0/properties/papelNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
if(data.vigenteDesde !== undefined){
let data2 = data.vigenteDesde;
if((typeof data2 !== "string") && (data2 !== null)){
const err7 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/allOf/0/properties/vigenteDesde/type",keyword:"type",params:{type: schema113.allOf[0].properties.vigenteDesde.type}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(typeof data2 === "string"){
if(!(formats12(data2))){
const err8 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/allOf/0/properties/vigenteDesde/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
}
if(data.papelFechaVencimiento !== undefined){
let data3 = data.papelFechaVencimiento;
if((typeof data3 !== "string") && (data3 !== null)){
const err9 = {instancePath:instancePath+"/papelFechaVencimiento",schemaPath:"#/allOf/0/properties/papelFechaVencimiento/type",keyword:"type",params:{type: schema113.allOf[0].properties.papelFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(typeof data3 === "string"){
if(!(formats12(data3))){
const err10 = {instancePath:instancePath+"/papelFechaVencimiento",schemaPath:"#/allOf/0/properties/papelFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
if(data.archivos !== undefined){
let data4 = data.archivos;
if((!(Array.isArray(data4))) && (data4 !== null)){
const err11 = {instancePath:instancePath+"/archivos",schemaPath:"#/allOf/0/properties/archivos/type",keyword:"type",params:{type: schema113.allOf[0].properties.archivos.type}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(Array.isArray(data4)){
if(data4.length > 4){
const err12 = {instancePath:instancePath+"/archivos",schemaPath:"#/allOf/0/properties/archivos/maxItems",keyword:"maxItems",params:{limit: 4}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
const len0 = data4.length;
for(let i0=0; i0<len0; i0++){
let data5 = data4[i0];
if(typeof data5 === "string"){
if(!(formats52(data5))){
const err13 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/allOf/0/properties/archivos/items/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
else {
const err14 = {instancePath:instancePath+"/archivos/" + i0,schemaPath:"#/allOf/0/properties/archivos/items/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
}
}
else {
const err15 = {instancePath,schemaPath:"#/allOf/0/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.papelConfirmado !== undefined){
let data6 = data.papelConfirmado;
if((typeof data6 !== "boolean") && (data6 !== null)){
const err16 = {instancePath:instancePath+"/papelConfirmado",schemaPath:"#/allOf/1/properties/papelConfirmado/type",keyword:"type",params:{type: schema113.allOf[1].properties.papelConfirmado.type}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
if(data.esCorreccion !== undefined){
let data7 = data.esCorreccion;
if((typeof data7 !== "boolean") && (data7 !== null)){
const err17 = {instancePath:instancePath+"/esCorreccion",schemaPath:"#/allOf/1/properties/esCorreccion/type",keyword:"type",params:{type: schema113.allOf[1].properties.esCorreccion.type}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
}
else {
const err18 = {instancePath,schemaPath:"#/allOf/1/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
validate102.errors = vErrors;
return errors === 0;
}
validate102.evaluated = {"props":{"papelConfirmado":true,"esCorreccion":true,"papelTipo":true,"papelNumero":true,"vigenteDesde":true,"papelFechaVencimiento":true,"archivos":true},"dynamicProps":false,"dynamicItems":false};

exports.addUserPaperParams = validate103;
const schema114 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate103(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate103.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate103.errors = vErrors;
return errors === 0;
}
validate103.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.replaceUserPaperParams = validate104;
const schema115 = {"type":"object","required":["id","paperId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"paperId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate104(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate104.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.paperId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "paperId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.paperId !== undefined){
let data1 = data.paperId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err10 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate104.errors = vErrors;
return errors === 0;
}
validate104.evaluated = {"props":{"id":true,"paperId":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.removeUserPaperParams = validate105;
const schema116 = {"type":"object","required":["id","paperId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"paperId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate105(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate105.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.paperId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "paperId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.paperId !== undefined){
let data1 = data.paperId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err10 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate105.errors = vErrors;
return errors === 0;
}
validate105.evaluated = {"props":{"id":true,"paperId":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.removePaperFilesParams = validate106;
const schema117 = {"type":"object","required":["id","paperId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"paperId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"If-Match":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate106(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate106.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.paperId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "paperId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.paperId !== undefined){
let data1 = data.paperId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/paperId",schemaPath:"#/properties/paperId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data["If-Match"] !== undefined){
if(typeof data["If-Match"] !== "string"){
const err10 = {instancePath:instancePath+"/If-Match",schemaPath:"#/properties/If-Match/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate106.errors = vErrors;
return errors === 0;
}
validate106.evaluated = {"props":{"id":true,"paperId":true,"If-Match":true},"dynamicProps":false,"dynamicItems":false};

exports.listPaperHistoryParams = validate107;
const schema118 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate107(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate107.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
let data1 = data.limit;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err5 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 500 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!(formats0.validate(data1))){
const err8 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.cursor !== undefined){
let data2 = data.cursor;
if(typeof data2 === "string"){
if(!pattern5.test(data2)){
const err9 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
else {
const err11 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
validate107.errors = vErrors;
return errors === 0;
}
validate107.evaluated = {"props":{"id":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.undoPaperEntryParams = validate108;
const schema119 = {"type":"object","required":["id","entryId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"entryId":{"type":"integer","format":"int64","minimum":1,"maximum":9007199254740991}}};

function validate108(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate108.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.entryId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "entryId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.entryId !== undefined){
let data1 = data.entryId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/entryId",schemaPath:"#/properties/entryId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 9007199254740991 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/entryId",schemaPath:"#/properties/entryId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/entryId",schemaPath:"#/properties/entryId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats196.validate(data1))){
const err9 = {instancePath:instancePath+"/entryId",schemaPath:"#/properties/entryId/format",keyword:"format",params:{format: "int64"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
}
else {
const err10 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
validate108.errors = vErrors;
return errors === 0;
}
validate108.evaluated = {"props":{"id":true,"entryId":true},"dynamicProps":false,"dynamicItems":false};

exports.listHoldsParams = validate109;
const schema120 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate109(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate109.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate109.errors = vErrors;
return errors === 0;
}
validate109.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.HoldRequest = validate110;
const schema121 = {"type":"object","required":["motivo"],"properties":{"motivo":{"type":"string","minLength":1,"maxLength":300,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"desde":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"description":"Its first day, from 31 days ago to a year ahead. Today if left out."},"hasta":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"description":"Its last day, within ten years. Without one, it lasts until it is lifted."}}};

function validate110(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate110.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.motivo === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "motivo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.motivo !== undefined){
let data0 = data.motivo;
if(typeof data0 === "string"){
if(func1(data0) > 300){
const err1 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/maxLength",keyword:"maxLength",params:{limit: 300}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.desde !== undefined){
let data1 = data.desde;
if((typeof data1 !== "string") && (data1 !== null)){
const err4 = {instancePath:instancePath+"/desde",schemaPath:"#/properties/desde/type",keyword:"type",params:{type: schema121.properties.desde.type}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(typeof data1 === "string"){
if(!(formats12(data1))){
const err5 = {instancePath:instancePath+"/desde",schemaPath:"#/properties/desde/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.hasta !== undefined){
let data2 = data.hasta;
if((typeof data2 !== "string") && (data2 !== null)){
const err6 = {instancePath:instancePath+"/hasta",schemaPath:"#/properties/hasta/type",keyword:"type",params:{type: schema121.properties.hasta.type}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(typeof data2 === "string"){
if(!(formats12(data2))){
const err7 = {instancePath:instancePath+"/hasta",schemaPath:"#/properties/hasta/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate110.errors = vErrors;
return errors === 0;
}
validate110.evaluated = {"props":{"motivo":true,"desde":true,"hasta":true},"dynamicProps":false,"dynamicItems":false};

exports.addHoldParams = validate111;
const schema122 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate111(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate111.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate111.errors = vErrors;
return errors === 0;
}
validate111.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.liftHoldParams = validate112;
const schema123 = {"type":"object","required":["id","holdId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"holdId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate112(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate112.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.holdId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "holdId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.holdId !== undefined){
let data1 = data.holdId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/holdId",schemaPath:"#/properties/holdId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/holdId",schemaPath:"#/properties/holdId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/holdId",schemaPath:"#/properties/holdId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/holdId",schemaPath:"#/properties/holdId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
}
else {
const err10 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
validate112.errors = vErrors;
return errors === 0;
}
validate112.evaluated = {"props":{"id":true,"holdId":true},"dynamicProps":false,"dynamicItems":false};

exports.listWaiversParams = validate113;
const schema124 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate113(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate113.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate113.errors = vErrors;
return errors === 0;
}
validate113.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.WaiverRequest = validate114;
const schema125 = {"type":"object","required":["papelTipo","motivo","hasta"],"properties":{"papelTipo":{"type":"integer","description":"An id from `/api/paper-types`.","format":"int32","minimum":1,"maximum":2147483647},"motivo":{"type":"string","minLength":1,"maxLength":300,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"hasta":{"type":"string","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"description":"Its last day, from today to 60 days ahead."}}};

function validate114(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate114.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.papelTipo === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "papelTipo"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.motivo === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "motivo"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.hasta === undefined){
const err2 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "hasta"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data.papelTipo !== undefined){
let data0 = data.papelTipo;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err3 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err5 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(!(formats0.validate(data0))){
const err6 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
if(data.motivo !== undefined){
let data1 = data.motivo;
if(typeof data1 === "string"){
if(func1(data1) > 300){
const err7 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/maxLength",keyword:"maxLength",params:{limit: 300}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(func1(data1) < 1){
const err8 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
else {
const err9 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
if(data.hasta !== undefined){
let data2 = data.hasta;
if(typeof data2 === "string"){
if(!(formats12(data2))){
const err10 = {instancePath:instancePath+"/hasta",schemaPath:"#/properties/hasta/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
else {
const err11 = {instancePath:instancePath+"/hasta",schemaPath:"#/properties/hasta/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
}
else {
const err12 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
validate114.errors = vErrors;
return errors === 0;
}
validate114.evaluated = {"props":{"papelTipo":true,"motivo":true,"hasta":true},"dynamicProps":false,"dynamicItems":false};

exports.addWaiverParams = validate115;
const schema126 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate115(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate115.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate115.errors = vErrors;
return errors === 0;
}
validate115.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.liftWaiverParams = validate116;
const schema127 = {"type":"object","required":["id","waiverId"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"waiverId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate116(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate116.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.waiverId === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "waiverId"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data0))){
const err5 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.waiverId !== undefined){
let data1 = data.waiverId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err6 = {instancePath:instancePath+"/waiverId",schemaPath:"#/properties/waiverId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err7 = {instancePath:instancePath+"/waiverId",schemaPath:"#/properties/waiverId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err8 = {instancePath:instancePath+"/waiverId",schemaPath:"#/properties/waiverId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data1))){
const err9 = {instancePath:instancePath+"/waiverId",schemaPath:"#/properties/waiverId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
}
else {
const err10 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
validate116.errors = vErrors;
return errors === 0;
}
validate116.evaluated = {"props":{"id":true,"waiverId":true},"dynamicProps":false,"dynamicItems":false};

exports.getEmployeeEligibilityParams = validate117;
const schema128 = {"type":"object","required":["code"],"properties":{"code":{"type":"string","minLength":1,"maxLength":50,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-visible":true},"fecha":{"type":"string","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}},"licenciaTipo":{"type":"array","maxItems":50,"items":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}}};

function validate117(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate117.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.code === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "code"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.code !== undefined){
let data0 = data.code;
if(typeof data0 === "string"){
if(func1(data0) > 50){
const err1 = {instancePath:instancePath+"/code",schemaPath:"#/properties/code/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(func1(data0) < 1){
const err2 = {instancePath:instancePath+"/code",schemaPath:"#/properties/code/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
else {
const err3 = {instancePath:instancePath+"/code",schemaPath:"#/properties/code/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.fecha !== undefined){
let data1 = data.fecha;
if(typeof data1 === "string"){
if(!(formats12(data1))){
const err4 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
if(data.licenciaTipo !== undefined){
let data2 = data.licenciaTipo;
if(Array.isArray(data2)){
if(data2.length > 50){
const err6 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/maxItems",keyword:"maxItems",params:{limit: 50}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
const len0 = data2.length;
for(let i0=0; i0<len0; i0++){
let data3 = data2[i0];
if(!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))){
const err7 = {instancePath:instancePath+"/licenciaTipo/" + i0,schemaPath:"#/properties/licenciaTipo/items/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 2147483647 || isNaN(data3)){
const err8 = {instancePath:instancePath+"/licenciaTipo/" + i0,schemaPath:"#/properties/licenciaTipo/items/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(data3 < 1 || isNaN(data3)){
const err9 = {instancePath:instancePath+"/licenciaTipo/" + i0,schemaPath:"#/properties/licenciaTipo/items/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(!(formats0.validate(data3))){
const err10 = {instancePath:instancePath+"/licenciaTipo/" + i0,schemaPath:"#/properties/licenciaTipo/items/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
}
}
else {
const err11 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
}
else {
const err12 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
validate117.errors = vErrors;
return errors === 0;
}
validate117.evaluated = {"props":{"code":true,"fecha":true,"licenciaTipo":true},"dynamicProps":false,"dynamicItems":false};

exports.listReviewsParams = validate118;
const schema129 = {"type":"object","required":[],"properties":{"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"usuarioId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"papeles":{"type":"boolean","default":false},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate118(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate118.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.papeles === undefined){
data.papeles = false;
}
if(data.limit === undefined){
data.limit = 50;
}
if(data.departamentoId !== undefined){
let data0 = data.departamentoId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
if(data.usuarioId !== undefined){
let data1 = data.usuarioId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err4 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(!(formats0.validate(data1))){
const err7 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
if(typeof data.papeles !== "boolean"){
const err8 = {instancePath:instancePath+"/papeles",schemaPath:"#/properties/papeles/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
let data3 = data.limit;
if(!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))){
const err9 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 500 || isNaN(data3)){
const err10 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(data3 < 1 || isNaN(data3)){
const err11 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(!(formats0.validate(data3))){
const err12 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data.cursor !== undefined){
let data4 = data.cursor;
if(typeof data4 === "string"){
if(!pattern5.test(data4)){
const err13 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
else {
const err14 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
else {
const err15 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
validate118.errors = vErrors;
return errors === 0;
}
validate118.evaluated = {"props":{"departamentoId":true,"usuarioId":true,"papeles":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.AcceptReviewRequest = validate119;
const schema130 = {"type":"object","description":"A value that is left out is accepted as it was claimed. A body of `null` counts as none.","properties":{"vigenteDesde":{"type":["string","null"],"description":"The day on which the card began to be valid: today or earlier, and within the ten years before its expiry. It may\nnot be before the first day of an earlier renewal. A person cannot give it for their own license, and it is then ignored.\n","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-not-future":true,"x-omitempty":true},"papelNumero":{"type":["string","null"],"maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true,"description":"Left out, it stays as it is."},"papelFechaVencimiento":{"type":["string","null"],"format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true,"description":"For a paper. Left out, it follows from `vigenteDesde` where the claim gave no expiry of its own, and the kind has `vigenciaMeses`."},"licenciaTipo":{"type":["integer","null"],"description":"An id from the catalog `tipos_licencia`.","format":"int32","minimum":1,"maximum":2147483647,"x-catalog":"tipos_licencia","x-omitempty":true},"licenciaNumero":{"type":["string","null"],"maxLength":50,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"},"x-omitempty":true},"licenciaFechaVencimiento":{"type":["string","null"],"description":"Within ten years.","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"},"x-omitempty":true}}};

function validate119(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate119.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.vigenteDesde !== undefined){
let data0 = data.vigenteDesde;
if((typeof data0 !== "string") && (data0 !== null)){
const err0 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/properties/vigenteDesde/type",keyword:"type",params:{type: schema130.properties.vigenteDesde.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(typeof data0 === "string"){
if(!(formats12(data0))){
const err1 = {instancePath:instancePath+"/vigenteDesde",schemaPath:"#/properties/vigenteDesde/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
if(data.papelNumero !== undefined){
let data1 = data.papelNumero;
if((typeof data1 !== "string") && (data1 !== null)){
const err2 = {instancePath:instancePath+"/papelNumero",schemaPath:"#/properties/papelNumero/type",keyword:"type",params:{type: schema130.properties.papelNumero.type}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(typeof data1 === "string"){
if(func1(data1) > 50){
const err3 = {instancePath:instancePath+"/papelNumero",schemaPath:"#/properties/papelNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
if(data.papelFechaVencimiento !== undefined){
let data2 = data.papelFechaVencimiento;
if((typeof data2 !== "string") && (data2 !== null)){
const err4 = {instancePath:instancePath+"/papelFechaVencimiento",schemaPath:"#/properties/papelFechaVencimiento/type",keyword:"type",params:{type: schema130.properties.papelFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(typeof data2 === "string"){
if(!(formats12(data2))){
const err5 = {instancePath:instancePath+"/papelFechaVencimiento",schemaPath:"#/properties/papelFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.licenciaTipo !== undefined){
let data3 = data.licenciaTipo;
if((!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))) && (data3 !== null)){
const err6 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/type",keyword:"type",params:{type: schema130.properties.licenciaTipo.type}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 2147483647 || isNaN(data3)){
const err7 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data3 < 1 || isNaN(data3)){
const err8 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data3))){
const err9 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data.licenciaNumero !== undefined){
let data4 = data.licenciaNumero;
if((typeof data4 !== "string") && (data4 !== null)){
const err10 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/properties/licenciaNumero/type",keyword:"type",params:{type: schema130.properties.licenciaNumero.type}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(typeof data4 === "string"){
if(func1(data4) > 50){
const err11 = {instancePath:instancePath+"/licenciaNumero",schemaPath:"#/properties/licenciaNumero/maxLength",keyword:"maxLength",params:{limit: 50}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
}
if(data.licenciaFechaVencimiento !== undefined){
let data5 = data.licenciaFechaVencimiento;
if((typeof data5 !== "string") && (data5 !== null)){
const err12 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/properties/licenciaFechaVencimiento/type",keyword:"type",params:{type: schema130.properties.licenciaFechaVencimiento.type}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(typeof data5 === "string"){
if(!(formats12(data5))){
const err13 = {instancePath:instancePath+"/licenciaFechaVencimiento",schemaPath:"#/properties/licenciaFechaVencimiento/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
}
else {
const err14 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
validate119.errors = vErrors;
return errors === 0;
}
validate119.evaluated = {"props":{"vigenteDesde":true,"papelNumero":true,"papelFechaVencimiento":true,"licenciaTipo":true,"licenciaNumero":true,"licenciaFechaVencimiento":true},"dynamicProps":false,"dynamicItems":false};

exports.acceptReviewParams = validate120;
const schema131 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate120(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate120.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate120.errors = vErrors;
return errors === 0;
}
validate120.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.RejectReviewRequest = validate121;
const schema132 = {"type":"object","properties":{"motivo":{"type":["string","null"],"description":"Why, for the driver to read.","maxLength":300,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate121(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate121.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.motivo !== undefined){
let data0 = data.motivo;
if((typeof data0 !== "string") && (data0 !== null)){
const err0 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/type",keyword:"type",params:{type: schema132.properties.motivo.type}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(typeof data0 === "string"){
if(func1(data0) > 300){
const err1 = {instancePath:instancePath+"/motivo",schemaPath:"#/properties/motivo/maxLength",keyword:"maxLength",params:{limit: 300}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate121.errors = vErrors;
return errors === 0;
}
validate121.evaluated = {"props":{"motivo":true},"dynamicProps":false,"dynamicItems":false};

exports.rejectReviewParams = validate122;
const schema133 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate122(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate122.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate122.errors = vErrors;
return errors === 0;
}
validate122.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.listLicensesParams = validate123;
const schema134 = {"type":"object","required":[],"properties":{"estado":{"type":"string","pattern":"^(vencida|por_vencer|vigente|sin_fecha)(, ?(vencida|por_vencer|vigente|sin_fecha))*$","maxLength":200},"aceptado":{"type":"boolean","default":false},"estadoAceptado":{"type":"string","pattern":"^(vencida|por_vencer|vigente|sin_fecha|sin_aceptar)(, ?(vencida|por_vencer|vigente|sin_fecha|sin_aceptar))*$","maxLength":200},"porRevisar":{"type":"boolean"},"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"licenciaTipo":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"q":{"type":"string","maxLength":200,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"licenciaConfirmada":{"type":"boolean"},"renovada":{"type":"boolean"},"mes":{"type":"string","pattern":"^[12][0-9]{3}-(0[1-9]|1[0-2])$"},"includeDisabled":{"type":"boolean","default":false},"format":{"type":"string","enum":["json","csv","xlsx"]},"separator":{"type":"string","enum":["comma","semicolon"]},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,7}-[0-9]{1,10}$"}}};
const pattern13 = new RegExp("^(vencida|por_vencer|vigente|sin_fecha)(, ?(vencida|por_vencer|vigente|sin_fecha))*$", "u");
const pattern14 = new RegExp("^(vencida|por_vencer|vigente|sin_fecha|sin_aceptar)(, ?(vencida|por_vencer|vigente|sin_fecha|sin_aceptar))*$", "u");
const pattern15 = new RegExp("^[12][0-9]{3}-(0[1-9]|1[0-2])$", "u");
const pattern16 = new RegExp("^[0-9]{1,7}-[0-9]{1,10}$", "u");

function validate123(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate123.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.aceptado === undefined){
data.aceptado = false;
}
if(data.includeDisabled === undefined){
data.includeDisabled = false;
}
if(data.limit === undefined){
data.limit = 50;
}
if(data.estado !== undefined){
let data0 = data.estado;
if(typeof data0 === "string"){
if(func1(data0) > 200){
const err0 = {instancePath:instancePath+"/estado",schemaPath:"#/properties/estado/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(!pattern13.test(data0)){
const err1 = {instancePath:instancePath+"/estado",schemaPath:"#/properties/estado/pattern",keyword:"pattern",params:{pattern: "^(vencida|por_vencer|vigente|sin_fecha)(, ?(vencida|por_vencer|vigente|sin_fecha))*$"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
else {
const err2 = {instancePath:instancePath+"/estado",schemaPath:"#/properties/estado/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(typeof data.aceptado !== "boolean"){
const err3 = {instancePath:instancePath+"/aceptado",schemaPath:"#/properties/aceptado/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data.estadoAceptado !== undefined){
let data2 = data.estadoAceptado;
if(typeof data2 === "string"){
if(func1(data2) > 200){
const err4 = {instancePath:instancePath+"/estadoAceptado",schemaPath:"#/properties/estadoAceptado/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!pattern14.test(data2)){
const err5 = {instancePath:instancePath+"/estadoAceptado",schemaPath:"#/properties/estadoAceptado/pattern",keyword:"pattern",params:{pattern: "^(vencida|por_vencer|vigente|sin_fecha|sin_aceptar)(, ?(vencida|por_vencer|vigente|sin_fecha|sin_aceptar))*$"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/estadoAceptado",schemaPath:"#/properties/estadoAceptado/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(data.porRevisar !== undefined){
if(typeof data.porRevisar !== "boolean"){
const err7 = {instancePath:instancePath+"/porRevisar",schemaPath:"#/properties/porRevisar/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data4 = data.departamentoId;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
const err8 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 2147483647 || isNaN(data4)){
const err9 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(data4 < 0 || isNaN(data4)){
const err10 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(!(formats0.validate(data4))){
const err11 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
}
if(data.licenciaTipo !== undefined){
let data5 = data.licenciaTipo;
if(!(((typeof data5 == "number") && (!(data5 % 1) && !isNaN(data5))) && (isFinite(data5)))){
const err12 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if((typeof data5 == "number") && (isFinite(data5))){
if(data5 > 2147483647 || isNaN(data5)){
const err13 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(data5 < 1 || isNaN(data5)){
const err14 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(!(formats0.validate(data5))){
const err15 = {instancePath:instancePath+"/licenciaTipo",schemaPath:"#/properties/licenciaTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
}
if(data.q !== undefined){
let data6 = data.q;
if(typeof data6 === "string"){
if(func1(data6) > 200){
const err16 = {instancePath:instancePath+"/q",schemaPath:"#/properties/q/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
else {
const err17 = {instancePath:instancePath+"/q",schemaPath:"#/properties/q/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
if(data.licenciaConfirmada !== undefined){
if(typeof data.licenciaConfirmada !== "boolean"){
const err18 = {instancePath:instancePath+"/licenciaConfirmada",schemaPath:"#/properties/licenciaConfirmada/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(data.renovada !== undefined){
if(typeof data.renovada !== "boolean"){
const err19 = {instancePath:instancePath+"/renovada",schemaPath:"#/properties/renovada/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
if(data.mes !== undefined){
let data9 = data.mes;
if(typeof data9 === "string"){
if(!pattern15.test(data9)){
const err20 = {instancePath:instancePath+"/mes",schemaPath:"#/properties/mes/pattern",keyword:"pattern",params:{pattern: "^[12][0-9]{3}-(0[1-9]|1[0-2])$"}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
else {
const err21 = {instancePath:instancePath+"/mes",schemaPath:"#/properties/mes/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
if(typeof data.includeDisabled !== "boolean"){
const err22 = {instancePath:instancePath+"/includeDisabled",schemaPath:"#/properties/includeDisabled/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if(data.format !== undefined){
let data11 = data.format;
if(typeof data11 !== "string"){
const err23 = {instancePath:instancePath+"/format",schemaPath:"#/properties/format/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
if(!(((data11 === "json") || (data11 === "csv")) || (data11 === "xlsx"))){
const err24 = {instancePath:instancePath+"/format",schemaPath:"#/properties/format/enum",keyword:"enum",params:{allowedValues: schema134.properties.format.enum}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
if(data.separator !== undefined){
let data12 = data.separator;
if(typeof data12 !== "string"){
const err25 = {instancePath:instancePath+"/separator",schemaPath:"#/properties/separator/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
if(!((data12 === "comma") || (data12 === "semicolon"))){
const err26 = {instancePath:instancePath+"/separator",schemaPath:"#/properties/separator/enum",keyword:"enum",params:{allowedValues: schema134.properties.separator.enum}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
let data13 = data.limit;
if(!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))){
const err27 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
if((typeof data13 == "number") && (isFinite(data13))){
if(data13 > 500 || isNaN(data13)){
const err28 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
if(data13 < 1 || isNaN(data13)){
const err29 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
if(!(formats0.validate(data13))){
const err30 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
}
if(data.cursor !== undefined){
let data14 = data.cursor;
if(typeof data14 === "string"){
if(!pattern16.test(data14)){
const err31 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,7}-[0-9]{1,10}$"}};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
}
else {
const err32 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
}
}
else {
const err33 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
validate123.errors = vErrors;
return errors === 0;
}
validate123.evaluated = {"props":{"estado":true,"aceptado":true,"estadoAceptado":true,"porRevisar":true,"departamentoId":true,"licenciaTipo":true,"q":true,"licenciaConfirmada":true,"renovada":true,"mes":true,"includeDisabled":true,"format":true,"separator":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.summarizeLicensesParams = validate124;
const schema135 = {"type":"object","required":[],"properties":{"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"aceptado":{"type":"boolean","default":false}}};

function validate124(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate124.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.aceptado === undefined){
data.aceptado = false;
}
if(data.departamentoId !== undefined){
let data0 = data.departamentoId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
if(typeof data.aceptado !== "boolean"){
const err4 = {instancePath:instancePath+"/aceptado",schemaPath:"#/properties/aceptado/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate124.errors = vErrors;
return errors === 0;
}
validate124.evaluated = {"props":{"departamentoId":true,"aceptado":true},"dynamicProps":false,"dynamicItems":false};

exports.countWorkParams = validate125;
const schema136 = {"type":"object","required":[],"properties":{"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate125(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate125.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.departamentoId !== undefined){
let data0 = data.departamentoId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate125.errors = vErrors;
return errors === 0;
}
validate125.evaluated = {"props":{"departamentoId":true},"dynamicProps":false,"dynamicItems":false};

exports.listWorkParams = validate126;
const schema137 = {"type":"object","required":["list"],"properties":{"list":{"type":"string","enum":["no_pueden_conducir","por_revisar","incompletos","por_vencer","otros","llamadas_hoy","en_espera"]},"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]-[0-9]{1,7}-[0-9]{1,15}$"}}};
const pattern17 = new RegExp("^[0-9]-[0-9]{1,7}-[0-9]{1,15}$", "u");

function validate126(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate126.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.list === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "list"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.list !== undefined){
let data0 = data.list;
if(typeof data0 !== "string"){
const err1 = {instancePath:instancePath+"/list",schemaPath:"#/properties/list/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(!(((((((data0 === "no_pueden_conducir") || (data0 === "por_revisar")) || (data0 === "incompletos")) || (data0 === "por_vencer")) || (data0 === "otros")) || (data0 === "llamadas_hoy")) || (data0 === "en_espera"))){
const err2 = {instancePath:instancePath+"/list",schemaPath:"#/properties/list/enum",keyword:"enum",params:{allowedValues: schema137.properties.list.enum}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data1 = data.departamentoId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err3 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data1 < 0 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(!(formats0.validate(data1))){
const err6 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
let data2 = data.limit;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err7 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 500 || isNaN(data2)){
const err8 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(data2 < 1 || isNaN(data2)){
const err9 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(!(formats0.validate(data2))){
const err10 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.cursor !== undefined){
let data3 = data.cursor;
if(typeof data3 === "string"){
if(!pattern17.test(data3)){
const err11 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]-[0-9]{1,7}-[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
else {
const err12 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
}
else {
const err13 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
validate126.errors = vErrors;
return errors === 0;
}
validate126.evaluated = {"props":{"list":true,"departamentoId":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.getUserWorkParams = validate127;
const schema138 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate127(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate127.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate127.errors = vErrors;
return errors === 0;
}
validate127.evaluated = {"props":{"id":true},"dynamicProps":false,"dynamicItems":false};

exports.countTodayParams = validate128;
const schema139 = {"type":"object","required":[],"properties":{"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}};

function validate128(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate128.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.departamentoId !== undefined){
let data0 = data.departamentoId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
}
else {
const err4 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
validate128.errors = vErrors;
return errors === 0;
}
validate128.evaluated = {"props":{"departamentoId":true},"dynamicProps":false,"dynamicItems":false};

exports.listTodayParams = validate129;
const schema140 = {"type":"object","required":["list"],"properties":{"list":{"type":"string","enum":["vencidas","por_revisar","por_vencer","sin_fecha","otros","llamadas_hoy","en_espera"]},"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]-[0-9]{1,7}-[0-9]{1,15}$"}}};

function validate129(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate129.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.list === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "list"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.list !== undefined){
let data0 = data.list;
if(typeof data0 !== "string"){
const err1 = {instancePath:instancePath+"/list",schemaPath:"#/properties/list/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(!(((((((data0 === "vencidas") || (data0 === "por_revisar")) || (data0 === "por_vencer")) || (data0 === "sin_fecha")) || (data0 === "otros")) || (data0 === "llamadas_hoy")) || (data0 === "en_espera"))){
const err2 = {instancePath:instancePath+"/list",schemaPath:"#/properties/list/enum",keyword:"enum",params:{allowedValues: schema140.properties.list.enum}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data1 = data.departamentoId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err3 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data1 < 0 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(!(formats0.validate(data1))){
const err6 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
let data2 = data.limit;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err7 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 500 || isNaN(data2)){
const err8 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(data2 < 1 || isNaN(data2)){
const err9 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if(!(formats0.validate(data2))){
const err10 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.cursor !== undefined){
let data3 = data.cursor;
if(typeof data3 === "string"){
if(!pattern17.test(data3)){
const err11 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]-[0-9]{1,7}-[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
else {
const err12 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
}
else {
const err13 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
validate129.errors = vErrors;
return errors === 0;
}
validate129.evaluated = {"props":{"list":true,"departamentoId":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.listExpiringLicensesParams = validate130;
const schema141 = {"type":"object","required":[],"properties":{"days":{"type":"integer","format":"int32","minimum":0,"maximum":3650,"default":30},"includeExpired":{"type":"boolean","default":false},"format":{"type":"string","enum":["json","csv"]},"separator":{"type":"string","enum":["comma","semicolon"]},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,7}-[0-9]{1,10}$"}}};

function validate130(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate130.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.days === undefined){
data.days = 30;
}
if(data.includeExpired === undefined){
data.includeExpired = false;
}
if(data.limit === undefined){
data.limit = 50;
}
let data0 = data.days;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/days",schemaPath:"#/properties/days/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 3650 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/days",schemaPath:"#/properties/days/maximum",keyword:"maximum",params:{comparison: "<=", limit: 3650}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 0 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/days",schemaPath:"#/properties/days/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/days",schemaPath:"#/properties/days/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(typeof data.includeExpired !== "boolean"){
const err4 = {instancePath:instancePath+"/includeExpired",schemaPath:"#/properties/includeExpired/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data.format !== undefined){
let data2 = data.format;
if(typeof data2 !== "string"){
const err5 = {instancePath:instancePath+"/format",schemaPath:"#/properties/format/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(!((data2 === "json") || (data2 === "csv"))){
const err6 = {instancePath:instancePath+"/format",schemaPath:"#/properties/format/enum",keyword:"enum",params:{allowedValues: schema141.properties.format.enum}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(data.separator !== undefined){
let data3 = data.separator;
if(typeof data3 !== "string"){
const err7 = {instancePath:instancePath+"/separator",schemaPath:"#/properties/separator/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!((data3 === "comma") || (data3 === "semicolon"))){
const err8 = {instancePath:instancePath+"/separator",schemaPath:"#/properties/separator/enum",keyword:"enum",params:{allowedValues: schema141.properties.separator.enum}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
let data4 = data.limit;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
const err9 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 500 || isNaN(data4)){
const err10 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(data4 < 1 || isNaN(data4)){
const err11 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(!(formats0.validate(data4))){
const err12 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data.cursor !== undefined){
let data5 = data.cursor;
if(typeof data5 === "string"){
if(!pattern16.test(data5)){
const err13 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,7}-[0-9]{1,10}$"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
else {
const err14 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
else {
const err15 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
validate130.errors = vErrors;
return errors === 0;
}
validate130.evaluated = {"props":{"days":true,"includeExpired":true,"format":true,"separator":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.listStandingsParams = validate131;
const schema142 = {"type":"object","required":[],"properties":{"fecha":{"type":"string","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}},"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"puestoId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"estado":{"type":"string","pattern":"^(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja)(, ?(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja))*$","maxLength":200},"papelTipo":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"q":{"type":"string","maxLength":200,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"includeDisabled":{"type":"boolean","default":false},"format":{"type":"string","enum":["json","xlsx"]},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};
const pattern20 = new RegExp("^(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja)(, ?(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja))*$", "u");

function validate131(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate131.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.includeDisabled === undefined){
data.includeDisabled = false;
}
if(data.limit === undefined){
data.limit = 50;
}
if(data.fecha !== undefined){
let data0 = data.fecha;
if(typeof data0 === "string"){
if(!(formats12(data0))){
const err0 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data1 = data.departamentoId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err2 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 < 0 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data1))){
const err5 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.puestoId !== undefined){
let data2 = data.puestoId;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err6 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err7 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data2 < 1 || isNaN(data2)){
const err8 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data2))){
const err9 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data.estado !== undefined){
let data3 = data.estado;
if(typeof data3 === "string"){
if(func1(data3) > 200){
const err10 = {instancePath:instancePath+"/estado",schemaPath:"#/properties/estado/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(!pattern20.test(data3)){
const err11 = {instancePath:instancePath+"/estado",schemaPath:"#/properties/estado/pattern",keyword:"pattern",params:{pattern: "^(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja)(, ?(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja))*$"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
else {
const err12 = {instancePath:instancePath+"/estado",schemaPath:"#/properties/estado/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data.papelTipo !== undefined){
let data4 = data.papelTipo;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
const err13 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 2147483647 || isNaN(data4)){
const err14 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(data4 < 1 || isNaN(data4)){
const err15 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(!(formats0.validate(data4))){
const err16 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
if(data.q !== undefined){
let data5 = data.q;
if(typeof data5 === "string"){
if(func1(data5) > 200){
const err17 = {instancePath:instancePath+"/q",schemaPath:"#/properties/q/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
else {
const err18 = {instancePath:instancePath+"/q",schemaPath:"#/properties/q/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(typeof data.includeDisabled !== "boolean"){
const err19 = {instancePath:instancePath+"/includeDisabled",schemaPath:"#/properties/includeDisabled/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(data.format !== undefined){
let data7 = data.format;
if(typeof data7 !== "string"){
const err20 = {instancePath:instancePath+"/format",schemaPath:"#/properties/format/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
if(!((data7 === "json") || (data7 === "xlsx"))){
const err21 = {instancePath:instancePath+"/format",schemaPath:"#/properties/format/enum",keyword:"enum",params:{allowedValues: schema142.properties.format.enum}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
let data8 = data.limit;
if(!(((typeof data8 == "number") && (!(data8 % 1) && !isNaN(data8))) && (isFinite(data8)))){
const err22 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
if((typeof data8 == "number") && (isFinite(data8))){
if(data8 > 500 || isNaN(data8)){
const err23 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
if(data8 < 1 || isNaN(data8)){
const err24 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
if(!(formats0.validate(data8))){
const err25 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
}
if(data.cursor !== undefined){
let data9 = data.cursor;
if(typeof data9 === "string"){
if(!pattern5.test(data9)){
const err26 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
}
else {
const err27 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
}
}
else {
const err28 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
validate131.errors = vErrors;
return errors === 0;
}
validate131.evaluated = {"props":{"fecha":true,"departamentoId":true,"puestoId":true,"estado":true,"papelTipo":true,"q":true,"includeDisabled":true,"format":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.downloadPackParams = validate132;
const schema143 = {"type":"object","required":[],"properties":{"fecha":{"type":"string","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}},"departamentoId":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647},"puestoId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"estado":{"type":"string","pattern":"^(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja)(, ?(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja))*$","maxLength":200},"papelTipo":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"q":{"type":"string","maxLength":200,"not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"includeDisabled":{"type":"boolean","default":false},"incluirReservados":{"type":"boolean","default":false}}};

function validate132(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate132.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.includeDisabled === undefined){
data.includeDisabled = false;
}
if(data.incluirReservados === undefined){
data.incluirReservados = false;
}
if(data.fecha !== undefined){
let data0 = data.fecha;
if(typeof data0 === "string"){
if(!(formats12(data0))){
const err0 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data1 = data.departamentoId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err2 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err3 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(data1 < 0 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(!(formats0.validate(data1))){
const err5 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
if(data.puestoId !== undefined){
let data2 = data.puestoId;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err6 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 2147483647 || isNaN(data2)){
const err7 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data2 < 1 || isNaN(data2)){
const err8 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data2))){
const err9 = {instancePath:instancePath+"/puestoId",schemaPath:"#/properties/puestoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
}
if(data.estado !== undefined){
let data3 = data.estado;
if(typeof data3 === "string"){
if(func1(data3) > 200){
const err10 = {instancePath:instancePath+"/estado",schemaPath:"#/properties/estado/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(!pattern20.test(data3)){
const err11 = {instancePath:instancePath+"/estado",schemaPath:"#/properties/estado/pattern",keyword:"pattern",params:{pattern: "^(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja)(, ?(no_puede|incompleto|por_vencer|al_dia|no_es_piloto|de_baja))*$"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
else {
const err12 = {instancePath:instancePath+"/estado",schemaPath:"#/properties/estado/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data.papelTipo !== undefined){
let data4 = data.papelTipo;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
const err13 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 2147483647 || isNaN(data4)){
const err14 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(data4 < 1 || isNaN(data4)){
const err15 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(!(formats0.validate(data4))){
const err16 = {instancePath:instancePath+"/papelTipo",schemaPath:"#/properties/papelTipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
if(data.q !== undefined){
let data5 = data.q;
if(typeof data5 === "string"){
if(func1(data5) > 200){
const err17 = {instancePath:instancePath+"/q",schemaPath:"#/properties/q/maxLength",keyword:"maxLength",params:{limit: 200}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
else {
const err18 = {instancePath:instancePath+"/q",schemaPath:"#/properties/q/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
}
if(typeof data.includeDisabled !== "boolean"){
const err19 = {instancePath:instancePath+"/includeDisabled",schemaPath:"#/properties/includeDisabled/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
if(typeof data.incluirReservados !== "boolean"){
const err20 = {instancePath:instancePath+"/incluirReservados",schemaPath:"#/properties/incluirReservados/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
else {
const err21 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
validate132.errors = vErrors;
return errors === 0;
}
validate132.evaluated = {"props":{"fecha":true,"departamentoId":true,"puestoId":true,"estado":true,"papelTipo":true,"q":true,"includeDisabled":true,"incluirReservados":true},"dynamicProps":false,"dynamicItems":false};

exports.getStatementParams = validate133;
const schema144 = {"type":"object","required":["id"],"properties":{"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"fecha":{"type":"string","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}}}};

function validate133(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate133.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.id === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.id !== undefined){
let data0 = data.id;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/id",schemaPath:"#/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data.fecha !== undefined){
let data1 = data.fecha;
if(typeof data1 === "string"){
if(!(formats12(data1))){
const err5 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
else {
const err6 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
else {
const err7 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
validate133.errors = vErrors;
return errors === 0;
}
validate133.evaluated = {"props":{"id":true,"fecha":true},"dynamicProps":false,"dynamicItems":false};

exports.getMonthlyReportParams = validate134;
const schema145 = {"type":"object","required":[],"properties":{"mes":{"type":"string","pattern":"^[12][0-9]{3}-(0[1-9]|1[0-2])$"}}};

function validate134(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate134.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.mes !== undefined){
let data0 = data.mes;
if(typeof data0 === "string"){
if(!pattern15.test(data0)){
const err0 = {instancePath:instancePath+"/mes",schemaPath:"#/properties/mes/pattern",keyword:"pattern",params:{pattern: "^[12][0-9]{3}-(0[1-9]|1[0-2])$"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
else {
const err1 = {instancePath:instancePath+"/mes",schemaPath:"#/properties/mes/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
else {
const err2 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
validate134.errors = vErrors;
return errors === 0;
}
validate134.evaluated = {"props":{"mes":true},"dynamicProps":false,"dynamicItems":false};

exports.CreateImportRequest = validate135;
const schema146 = {"type":"object","required":["nombre","contenido"],"properties":{"nombre":{"type":"string","description":"The file's name, to show.","minLength":1,"maxLength":255,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"contenido":{"type":"string","description":"The file in base64, without line breaks. At most 5 MB (5,242,880 bytes) before encoding.","format":"byte","maxLength":6990508},"invitar":{"type":"boolean","description":"Mail each new person a link to choose a password. True if left out."},"actualizar":{"type":"boolean","description":"Apply the list to those who have an account. False if left out."},"habilitarRegresos":{"type":"boolean","description":"Enable those who are disabled and are in the file again. Never a manager. Off at first."},"listaPrevalece":{"type":"boolean","description":"With `actualizar`, also apply the values that the list repeats, and its earlier dates. Off at first."},"deshabilitarAusentes":{"type":"boolean","description":"Disable those whom the dry run lists as absent from the file. Off at first."},"departamentoId":{"type":["integer","null"],"description":"The department of each new person whose row names none.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos","x-omitempty":true},"conservarColumnas":{"type":"boolean","description":"Keep the columns that mean nothing else as the office's own fields. Off at first."}}};

function validate135(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate135.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.nombre === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "nombre"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.contenido === undefined){
const err1 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "contenido"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data.nombre !== undefined){
let data0 = data.nombre;
if(typeof data0 === "string"){
if(func1(data0) > 255){
const err2 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/maxLength",keyword:"maxLength",params:{limit: 255}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(func1(data0) < 1){
const err3 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
else {
const err4 = {instancePath:instancePath+"/nombre",schemaPath:"#/properties/nombre/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
if(data.contenido !== undefined){
let data1 = data.contenido;
if(typeof data1 === "string"){
if(func1(data1) > 6990508){
const err5 = {instancePath:instancePath+"/contenido",schemaPath:"#/properties/contenido/maxLength",keyword:"maxLength",params:{limit: 6990508}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(!(formats52(data1))){
const err6 = {instancePath:instancePath+"/contenido",schemaPath:"#/properties/contenido/format",keyword:"format",params:{format: "byte"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
else {
const err7 = {instancePath:instancePath+"/contenido",schemaPath:"#/properties/contenido/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
if(data.invitar !== undefined){
if(typeof data.invitar !== "boolean"){
const err8 = {instancePath:instancePath+"/invitar",schemaPath:"#/properties/invitar/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.actualizar !== undefined){
if(typeof data.actualizar !== "boolean"){
const err9 = {instancePath:instancePath+"/actualizar",schemaPath:"#/properties/actualizar/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
if(data.habilitarRegresos !== undefined){
if(typeof data.habilitarRegresos !== "boolean"){
const err10 = {instancePath:instancePath+"/habilitarRegresos",schemaPath:"#/properties/habilitarRegresos/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.listaPrevalece !== undefined){
if(typeof data.listaPrevalece !== "boolean"){
const err11 = {instancePath:instancePath+"/listaPrevalece",schemaPath:"#/properties/listaPrevalece/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
if(data.deshabilitarAusentes !== undefined){
if(typeof data.deshabilitarAusentes !== "boolean"){
const err12 = {instancePath:instancePath+"/deshabilitarAusentes",schemaPath:"#/properties/deshabilitarAusentes/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data7 = data.departamentoId;
if((!(((typeof data7 == "number") && (!(data7 % 1) && !isNaN(data7))) && (isFinite(data7)))) && (data7 !== null)){
const err13 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: schema146.properties.departamentoId.type}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 > 2147483647 || isNaN(data7)){
const err14 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(data7 < 0 || isNaN(data7)){
const err15 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(!(formats0.validate(data7))){
const err16 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
}
if(data.conservarColumnas !== undefined){
if(typeof data.conservarColumnas !== "boolean"){
const err17 = {instancePath:instancePath+"/conservarColumnas",schemaPath:"#/properties/conservarColumnas/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
}
else {
const err18 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
validate135.errors = vErrors;
return errors === 0;
}
validate135.evaluated = {"props":{"nombre":true,"contenido":true,"invitar":true,"actualizar":true,"habilitarRegresos":true,"listaPrevalece":true,"deshabilitarAusentes":true,"departamentoId":true,"conservarColumnas":true},"dynamicProps":false,"dynamicItems":false};

exports.listImportsParams = validate136;
const schema147 = {"type":"object","required":[],"properties":{"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate136(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate136.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
let data0 = data.limit;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 500 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.cursor !== undefined){
let data1 = data.cursor;
if(typeof data1 === "string"){
if(!pattern5.test(data1)){
const err4 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate136.errors = vErrors;
return errors === 0;
}
validate136.evaluated = {"props":{"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.getImportParams = validate137;
const schema148 = {"type":"object","required":["importId"],"properties":{"importId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate137(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate137.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.importId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "importId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.importId !== undefined){
let data0 = data.importId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate137.errors = vErrors;
return errors === 0;
}
validate137.evaluated = {"props":{"importId":true},"dynamicProps":false,"dynamicItems":false};

exports.UpdateImportRequest = validate138;
const schema149 = {"type":"object","description":"A field that is left out keeps its value.","properties":{"columnas":{"type":"array","description":"Replaces the earlier choices. A column that is not here goes by its heading.","maxItems":500,"items":{"type":"object","required":["indice","campo"],"properties":{"indice":{"type":"integer","format":"int32","minimum":0,"maximum":499},"campo":{"type":"string","description":"`ninguno` leaves the column out.","enum":["ninguno","usuarioNombre","segundoNombre","usuarioApellido","segundoApellido","usuarioCorreo","usuarioCelular","departamentoId","licenciaTipo","licenciaNumero","licenciaFechaVencimiento","licenciaPrimerAnio","poseeLicencia","usuarioFechaNacimiento","usuarioDpi","usuarioTipoDocumento","usuarioNit","activo","deshabilitado","estado","usuarioLogin","usuarioPassword","usuarioPasswordHash","usuarioRolId","codigoEmpleado","nombreCompleto","apellidosYNombres","tercerNombre","apellidoCasada","aceptaWhatsapp","puesto","nota","otroDato","papelVence","papelEmision","papelNumero","otraLicenciaVence","otraLicenciaNumero","otraLicenciaPrimerAnio"]},"tipo":{"type":["integer","null"],"format":"int32","description":"For one of `mas_campos` that has it. Without it, such a column goes by its heading.","minimum":0,"maximum":2147483647,"x-omitempty":true}}}},"hoja":{"type":"string","description":"One of `hojas`. Another sheet drops the earlier choices of columns.","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"ordenFechas":{"type":"string","description":"How to read 03/04/2030. `automatico` goes by the file's other dates, and never guesses.","enum":["automatico","dia_mes","mes_dia"]},"invitar":{"type":"boolean"},"actualizar":{"type":"boolean"},"habilitarRegresos":{"type":"boolean","description":"Enable those who are disabled and are in the file again. Never a manager. Off at first."},"listaPrevalece":{"type":"boolean","description":"With `actualizar`, also apply the values that the list repeats, and its earlier dates. Off at first."},"deshabilitarAusentes":{"type":"boolean","description":"Disable those whom the dry run lists as absent from the file. Off at first."},"departamentoId":{"type":["integer","null"],"description":"The department of each new person whose row names none.","format":"int32","minimum":0,"maximum":2147483647,"x-catalog":"departamentos","x-omitempty":true},"equivalencias":{"type":"array","description":"Replaces the earlier ones.","maxItems":200,"items":{"type":"object","description":"Says which department or type of license a text of the file means, in all its rows.","required":["campo","valor","id"],"properties":{"campo":{"type":"string","enum":["departamentoId","licenciaTipo"]},"valor":{"type":"string","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"id":{"type":"integer","format":"int32","minimum":0,"maximum":2147483647}}}},"conservarColumnas":{"type":"boolean","description":"Keep the columns that mean nothing else as the office's own fields. Off at first."},"todasLasHojas":{"type":"boolean","description":"Read every sheet that lists people. Where no column gives the department, the sheet's name does."},"puestos":{"type":"array","description":"Replaces the earlier ones.","maxItems":200,"items":{"type":"object","description":"Says which job a text of the file means.","required":["valor","id"],"properties":{"valor":{"type":"string","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"id":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}}},"suspensiones":{"type":"array","description":"The statuses, such as `Suspendido`, that are holds. Replaces the earlier ones.","maxItems":50,"items":{"type":"string","minLength":1,"maxLength":100,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}},"cerosPerdidos":{"type":"boolean","description":"A code that lacks only the leading zeros of a namesake's is that person's, who keeps the zeros."},"identidades":{"type":"array","description":"Replaces the earlier ones.","maxItems":500,"items":{"type":"object","description":"Answers a row's `pregunta`.","required":["pregunta","esLaMisma"],"properties":{"pregunta":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"esLaMisma":{"type":"boolean","description":"True if the row is that person, who then takes its code or birth date. False if it is someone new."}}}}}};

function validate138(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate138.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.columnas !== undefined){
let data0 = data.columnas;
if(Array.isArray(data0)){
if(data0.length > 500){
const err0 = {instancePath:instancePath+"/columnas",schemaPath:"#/properties/columnas/maxItems",keyword:"maxItems",params:{limit: 500}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
if(data1 && typeof data1 == "object" && !Array.isArray(data1)){
if(data1.indice === undefined){
const err1 = {instancePath:instancePath+"/columnas/" + i0,schemaPath:"#/properties/columnas/items/required",keyword:"required",params:{missingProperty: "indice"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data1.campo === undefined){
const err2 = {instancePath:instancePath+"/columnas/" + i0,schemaPath:"#/properties/columnas/items/required",keyword:"required",params:{missingProperty: "campo"}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data1.indice !== undefined){
let data2 = data1.indice;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err3 = {instancePath:instancePath+"/columnas/" + i0+"/indice",schemaPath:"#/properties/columnas/items/properties/indice/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 499 || isNaN(data2)){
const err4 = {instancePath:instancePath+"/columnas/" + i0+"/indice",schemaPath:"#/properties/columnas/items/properties/indice/maximum",keyword:"maximum",params:{comparison: "<=", limit: 499}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if(data2 < 0 || isNaN(data2)){
const err5 = {instancePath:instancePath+"/columnas/" + i0+"/indice",schemaPath:"#/properties/columnas/items/properties/indice/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(!(formats0.validate(data2))){
const err6 = {instancePath:instancePath+"/columnas/" + i0+"/indice",schemaPath:"#/properties/columnas/items/properties/indice/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
}
if(data1.campo !== undefined){
let data3 = data1.campo;
if(typeof data3 !== "string"){
const err7 = {instancePath:instancePath+"/columnas/" + i0+"/campo",schemaPath:"#/properties/columnas/items/properties/campo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!(((((((((((((((((((((((((((((((((((((((data3 === "ninguno") || (data3 === "usuarioNombre")) || (data3 === "segundoNombre")) || (data3 === "usuarioApellido")) || (data3 === "segundoApellido")) || (data3 === "usuarioCorreo")) || (data3 === "usuarioCelular")) || (data3 === "departamentoId")) || (data3 === "licenciaTipo")) || (data3 === "licenciaNumero")) || (data3 === "licenciaFechaVencimiento")) || (data3 === "licenciaPrimerAnio")) || (data3 === "poseeLicencia")) || (data3 === "usuarioFechaNacimiento")) || (data3 === "usuarioDpi")) || (data3 === "usuarioTipoDocumento")) || (data3 === "usuarioNit")) || (data3 === "activo")) || (data3 === "deshabilitado")) || (data3 === "estado")) || (data3 === "usuarioLogin")) || (data3 === "usuarioPassword")) || (data3 === "usuarioPasswordHash")) || (data3 === "usuarioRolId")) || (data3 === "codigoEmpleado")) || (data3 === "nombreCompleto")) || (data3 === "apellidosYNombres")) || (data3 === "tercerNombre")) || (data3 === "apellidoCasada")) || (data3 === "aceptaWhatsapp")) || (data3 === "puesto")) || (data3 === "nota")) || (data3 === "otroDato")) || (data3 === "papelVence")) || (data3 === "papelEmision")) || (data3 === "papelNumero")) || (data3 === "otraLicenciaVence")) || (data3 === "otraLicenciaNumero")) || (data3 === "otraLicenciaPrimerAnio"))){
const err8 = {instancePath:instancePath+"/columnas/" + i0+"/campo",schemaPath:"#/properties/columnas/items/properties/campo/enum",keyword:"enum",params:{allowedValues: schema149.properties.columnas.items.properties.campo.enum}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data1.tipo !== undefined){
let data4 = data1.tipo;
if((!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))) && (data4 !== null)){
const err9 = {instancePath:instancePath+"/columnas/" + i0+"/tipo",schemaPath:"#/properties/columnas/items/properties/tipo/type",keyword:"type",params:{type: schema149.properties.columnas.items.properties.tipo.type}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 2147483647 || isNaN(data4)){
const err10 = {instancePath:instancePath+"/columnas/" + i0+"/tipo",schemaPath:"#/properties/columnas/items/properties/tipo/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
if(data4 < 0 || isNaN(data4)){
const err11 = {instancePath:instancePath+"/columnas/" + i0+"/tipo",schemaPath:"#/properties/columnas/items/properties/tipo/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
if(!(formats0.validate(data4))){
const err12 = {instancePath:instancePath+"/columnas/" + i0+"/tipo",schemaPath:"#/properties/columnas/items/properties/tipo/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
}
}
}
else {
const err13 = {instancePath:instancePath+"/columnas/" + i0,schemaPath:"#/properties/columnas/items/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
}
}
else {
const err14 = {instancePath:instancePath+"/columnas",schemaPath:"#/properties/columnas/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
if(data.hoja !== undefined){
let data5 = data.hoja;
if(typeof data5 === "string"){
if(func1(data5) > 100){
const err15 = {instancePath:instancePath+"/hoja",schemaPath:"#/properties/hoja/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
if(func1(data5) < 1){
const err16 = {instancePath:instancePath+"/hoja",schemaPath:"#/properties/hoja/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
else {
const err17 = {instancePath:instancePath+"/hoja",schemaPath:"#/properties/hoja/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
if(data.ordenFechas !== undefined){
let data6 = data.ordenFechas;
if(typeof data6 !== "string"){
const err18 = {instancePath:instancePath+"/ordenFechas",schemaPath:"#/properties/ordenFechas/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
if(!(((data6 === "automatico") || (data6 === "dia_mes")) || (data6 === "mes_dia"))){
const err19 = {instancePath:instancePath+"/ordenFechas",schemaPath:"#/properties/ordenFechas/enum",keyword:"enum",params:{allowedValues: schema149.properties.ordenFechas.enum}};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
}
if(data.invitar !== undefined){
if(typeof data.invitar !== "boolean"){
const err20 = {instancePath:instancePath+"/invitar",schemaPath:"#/properties/invitar/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
}
}
if(data.actualizar !== undefined){
if(typeof data.actualizar !== "boolean"){
const err21 = {instancePath:instancePath+"/actualizar",schemaPath:"#/properties/actualizar/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err21];
}
else {
vErrors.push(err21);
}
errors++;
}
}
if(data.habilitarRegresos !== undefined){
if(typeof data.habilitarRegresos !== "boolean"){
const err22 = {instancePath:instancePath+"/habilitarRegresos",schemaPath:"#/properties/habilitarRegresos/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err22];
}
else {
vErrors.push(err22);
}
errors++;
}
}
if(data.listaPrevalece !== undefined){
if(typeof data.listaPrevalece !== "boolean"){
const err23 = {instancePath:instancePath+"/listaPrevalece",schemaPath:"#/properties/listaPrevalece/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err23];
}
else {
vErrors.push(err23);
}
errors++;
}
}
if(data.deshabilitarAusentes !== undefined){
if(typeof data.deshabilitarAusentes !== "boolean"){
const err24 = {instancePath:instancePath+"/deshabilitarAusentes",schemaPath:"#/properties/deshabilitarAusentes/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err24];
}
else {
vErrors.push(err24);
}
errors++;
}
}
if(data.departamentoId !== undefined){
let data12 = data.departamentoId;
if((!(((typeof data12 == "number") && (!(data12 % 1) && !isNaN(data12))) && (isFinite(data12)))) && (data12 !== null)){
const err25 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/type",keyword:"type",params:{type: schema149.properties.departamentoId.type}};
if(vErrors === null){
vErrors = [err25];
}
else {
vErrors.push(err25);
}
errors++;
}
if((typeof data12 == "number") && (isFinite(data12))){
if(data12 > 2147483647 || isNaN(data12)){
const err26 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err26];
}
else {
vErrors.push(err26);
}
errors++;
}
if(data12 < 0 || isNaN(data12)){
const err27 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err27];
}
else {
vErrors.push(err27);
}
errors++;
}
if(!(formats0.validate(data12))){
const err28 = {instancePath:instancePath+"/departamentoId",schemaPath:"#/properties/departamentoId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err28];
}
else {
vErrors.push(err28);
}
errors++;
}
}
}
if(data.equivalencias !== undefined){
let data13 = data.equivalencias;
if(Array.isArray(data13)){
if(data13.length > 200){
const err29 = {instancePath:instancePath+"/equivalencias",schemaPath:"#/properties/equivalencias/maxItems",keyword:"maxItems",params:{limit: 200}};
if(vErrors === null){
vErrors = [err29];
}
else {
vErrors.push(err29);
}
errors++;
}
const len1 = data13.length;
for(let i1=0; i1<len1; i1++){
let data14 = data13[i1];
if(data14 && typeof data14 == "object" && !Array.isArray(data14)){
if(data14.campo === undefined){
const err30 = {instancePath:instancePath+"/equivalencias/" + i1,schemaPath:"#/properties/equivalencias/items/required",keyword:"required",params:{missingProperty: "campo"}};
if(vErrors === null){
vErrors = [err30];
}
else {
vErrors.push(err30);
}
errors++;
}
if(data14.valor === undefined){
const err31 = {instancePath:instancePath+"/equivalencias/" + i1,schemaPath:"#/properties/equivalencias/items/required",keyword:"required",params:{missingProperty: "valor"}};
if(vErrors === null){
vErrors = [err31];
}
else {
vErrors.push(err31);
}
errors++;
}
if(data14.id === undefined){
const err32 = {instancePath:instancePath+"/equivalencias/" + i1,schemaPath:"#/properties/equivalencias/items/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err32];
}
else {
vErrors.push(err32);
}
errors++;
}
if(data14.campo !== undefined){
let data15 = data14.campo;
if(typeof data15 !== "string"){
const err33 = {instancePath:instancePath+"/equivalencias/" + i1+"/campo",schemaPath:"#/properties/equivalencias/items/properties/campo/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err33];
}
else {
vErrors.push(err33);
}
errors++;
}
if(!((data15 === "departamentoId") || (data15 === "licenciaTipo"))){
const err34 = {instancePath:instancePath+"/equivalencias/" + i1+"/campo",schemaPath:"#/properties/equivalencias/items/properties/campo/enum",keyword:"enum",params:{allowedValues: schema149.properties.equivalencias.items.properties.campo.enum}};
if(vErrors === null){
vErrors = [err34];
}
else {
vErrors.push(err34);
}
errors++;
}
}
if(data14.valor !== undefined){
let data16 = data14.valor;
if(typeof data16 === "string"){
if(func1(data16) > 100){
const err35 = {instancePath:instancePath+"/equivalencias/" + i1+"/valor",schemaPath:"#/properties/equivalencias/items/properties/valor/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err35];
}
else {
vErrors.push(err35);
}
errors++;
}
if(func1(data16) < 1){
const err36 = {instancePath:instancePath+"/equivalencias/" + i1+"/valor",schemaPath:"#/properties/equivalencias/items/properties/valor/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err36];
}
else {
vErrors.push(err36);
}
errors++;
}
}
else {
const err37 = {instancePath:instancePath+"/equivalencias/" + i1+"/valor",schemaPath:"#/properties/equivalencias/items/properties/valor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err37];
}
else {
vErrors.push(err37);
}
errors++;
}
}
if(data14.id !== undefined){
let data17 = data14.id;
if(!(((typeof data17 == "number") && (!(data17 % 1) && !isNaN(data17))) && (isFinite(data17)))){
const err38 = {instancePath:instancePath+"/equivalencias/" + i1+"/id",schemaPath:"#/properties/equivalencias/items/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err38];
}
else {
vErrors.push(err38);
}
errors++;
}
if((typeof data17 == "number") && (isFinite(data17))){
if(data17 > 2147483647 || isNaN(data17)){
const err39 = {instancePath:instancePath+"/equivalencias/" + i1+"/id",schemaPath:"#/properties/equivalencias/items/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err39];
}
else {
vErrors.push(err39);
}
errors++;
}
if(data17 < 0 || isNaN(data17)){
const err40 = {instancePath:instancePath+"/equivalencias/" + i1+"/id",schemaPath:"#/properties/equivalencias/items/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0}};
if(vErrors === null){
vErrors = [err40];
}
else {
vErrors.push(err40);
}
errors++;
}
if(!(formats0.validate(data17))){
const err41 = {instancePath:instancePath+"/equivalencias/" + i1+"/id",schemaPath:"#/properties/equivalencias/items/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err41];
}
else {
vErrors.push(err41);
}
errors++;
}
}
}
}
else {
const err42 = {instancePath:instancePath+"/equivalencias/" + i1,schemaPath:"#/properties/equivalencias/items/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err42];
}
else {
vErrors.push(err42);
}
errors++;
}
}
}
else {
const err43 = {instancePath:instancePath+"/equivalencias",schemaPath:"#/properties/equivalencias/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err43];
}
else {
vErrors.push(err43);
}
errors++;
}
}
if(data.conservarColumnas !== undefined){
if(typeof data.conservarColumnas !== "boolean"){
const err44 = {instancePath:instancePath+"/conservarColumnas",schemaPath:"#/properties/conservarColumnas/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err44];
}
else {
vErrors.push(err44);
}
errors++;
}
}
if(data.todasLasHojas !== undefined){
if(typeof data.todasLasHojas !== "boolean"){
const err45 = {instancePath:instancePath+"/todasLasHojas",schemaPath:"#/properties/todasLasHojas/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err45];
}
else {
vErrors.push(err45);
}
errors++;
}
}
if(data.puestos !== undefined){
let data20 = data.puestos;
if(Array.isArray(data20)){
if(data20.length > 200){
const err46 = {instancePath:instancePath+"/puestos",schemaPath:"#/properties/puestos/maxItems",keyword:"maxItems",params:{limit: 200}};
if(vErrors === null){
vErrors = [err46];
}
else {
vErrors.push(err46);
}
errors++;
}
const len2 = data20.length;
for(let i2=0; i2<len2; i2++){
let data21 = data20[i2];
if(data21 && typeof data21 == "object" && !Array.isArray(data21)){
if(data21.valor === undefined){
const err47 = {instancePath:instancePath+"/puestos/" + i2,schemaPath:"#/properties/puestos/items/required",keyword:"required",params:{missingProperty: "valor"}};
if(vErrors === null){
vErrors = [err47];
}
else {
vErrors.push(err47);
}
errors++;
}
if(data21.id === undefined){
const err48 = {instancePath:instancePath+"/puestos/" + i2,schemaPath:"#/properties/puestos/items/required",keyword:"required",params:{missingProperty: "id"}};
if(vErrors === null){
vErrors = [err48];
}
else {
vErrors.push(err48);
}
errors++;
}
if(data21.valor !== undefined){
let data22 = data21.valor;
if(typeof data22 === "string"){
if(func1(data22) > 100){
const err49 = {instancePath:instancePath+"/puestos/" + i2+"/valor",schemaPath:"#/properties/puestos/items/properties/valor/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err49];
}
else {
vErrors.push(err49);
}
errors++;
}
if(func1(data22) < 1){
const err50 = {instancePath:instancePath+"/puestos/" + i2+"/valor",schemaPath:"#/properties/puestos/items/properties/valor/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err50];
}
else {
vErrors.push(err50);
}
errors++;
}
}
else {
const err51 = {instancePath:instancePath+"/puestos/" + i2+"/valor",schemaPath:"#/properties/puestos/items/properties/valor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err51];
}
else {
vErrors.push(err51);
}
errors++;
}
}
if(data21.id !== undefined){
let data23 = data21.id;
if(!(((typeof data23 == "number") && (!(data23 % 1) && !isNaN(data23))) && (isFinite(data23)))){
const err52 = {instancePath:instancePath+"/puestos/" + i2+"/id",schemaPath:"#/properties/puestos/items/properties/id/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err52];
}
else {
vErrors.push(err52);
}
errors++;
}
if((typeof data23 == "number") && (isFinite(data23))){
if(data23 > 2147483647 || isNaN(data23)){
const err53 = {instancePath:instancePath+"/puestos/" + i2+"/id",schemaPath:"#/properties/puestos/items/properties/id/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err53];
}
else {
vErrors.push(err53);
}
errors++;
}
if(data23 < 1 || isNaN(data23)){
const err54 = {instancePath:instancePath+"/puestos/" + i2+"/id",schemaPath:"#/properties/puestos/items/properties/id/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err54];
}
else {
vErrors.push(err54);
}
errors++;
}
if(!(formats0.validate(data23))){
const err55 = {instancePath:instancePath+"/puestos/" + i2+"/id",schemaPath:"#/properties/puestos/items/properties/id/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err55];
}
else {
vErrors.push(err55);
}
errors++;
}
}
}
}
else {
const err56 = {instancePath:instancePath+"/puestos/" + i2,schemaPath:"#/properties/puestos/items/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err56];
}
else {
vErrors.push(err56);
}
errors++;
}
}
}
else {
const err57 = {instancePath:instancePath+"/puestos",schemaPath:"#/properties/puestos/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err57];
}
else {
vErrors.push(err57);
}
errors++;
}
}
if(data.suspensiones !== undefined){
let data24 = data.suspensiones;
if(Array.isArray(data24)){
if(data24.length > 50){
const err58 = {instancePath:instancePath+"/suspensiones",schemaPath:"#/properties/suspensiones/maxItems",keyword:"maxItems",params:{limit: 50}};
if(vErrors === null){
vErrors = [err58];
}
else {
vErrors.push(err58);
}
errors++;
}
const len3 = data24.length;
for(let i3=0; i3<len3; i3++){
let data25 = data24[i3];
if(typeof data25 === "string"){
if(func1(data25) > 100){
const err59 = {instancePath:instancePath+"/suspensiones/" + i3,schemaPath:"#/properties/suspensiones/items/maxLength",keyword:"maxLength",params:{limit: 100}};
if(vErrors === null){
vErrors = [err59];
}
else {
vErrors.push(err59);
}
errors++;
}
if(func1(data25) < 1){
const err60 = {instancePath:instancePath+"/suspensiones/" + i3,schemaPath:"#/properties/suspensiones/items/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err60];
}
else {
vErrors.push(err60);
}
errors++;
}
}
else {
const err61 = {instancePath:instancePath+"/suspensiones/" + i3,schemaPath:"#/properties/suspensiones/items/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err61];
}
else {
vErrors.push(err61);
}
errors++;
}
}
}
else {
const err62 = {instancePath:instancePath+"/suspensiones",schemaPath:"#/properties/suspensiones/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err62];
}
else {
vErrors.push(err62);
}
errors++;
}
}
if(data.cerosPerdidos !== undefined){
if(typeof data.cerosPerdidos !== "boolean"){
const err63 = {instancePath:instancePath+"/cerosPerdidos",schemaPath:"#/properties/cerosPerdidos/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err63];
}
else {
vErrors.push(err63);
}
errors++;
}
}
if(data.identidades !== undefined){
let data27 = data.identidades;
if(Array.isArray(data27)){
if(data27.length > 500){
const err64 = {instancePath:instancePath+"/identidades",schemaPath:"#/properties/identidades/maxItems",keyword:"maxItems",params:{limit: 500}};
if(vErrors === null){
vErrors = [err64];
}
else {
vErrors.push(err64);
}
errors++;
}
const len4 = data27.length;
for(let i4=0; i4<len4; i4++){
let data28 = data27[i4];
if(data28 && typeof data28 == "object" && !Array.isArray(data28)){
if(data28.pregunta === undefined){
const err65 = {instancePath:instancePath+"/identidades/" + i4,schemaPath:"#/properties/identidades/items/required",keyword:"required",params:{missingProperty: "pregunta"}};
if(vErrors === null){
vErrors = [err65];
}
else {
vErrors.push(err65);
}
errors++;
}
if(data28.esLaMisma === undefined){
const err66 = {instancePath:instancePath+"/identidades/" + i4,schemaPath:"#/properties/identidades/items/required",keyword:"required",params:{missingProperty: "esLaMisma"}};
if(vErrors === null){
vErrors = [err66];
}
else {
vErrors.push(err66);
}
errors++;
}
if(data28.pregunta !== undefined){
let data29 = data28.pregunta;
if(!(((typeof data29 == "number") && (!(data29 % 1) && !isNaN(data29))) && (isFinite(data29)))){
const err67 = {instancePath:instancePath+"/identidades/" + i4+"/pregunta",schemaPath:"#/properties/identidades/items/properties/pregunta/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err67];
}
else {
vErrors.push(err67);
}
errors++;
}
if((typeof data29 == "number") && (isFinite(data29))){
if(data29 > 2147483647 || isNaN(data29)){
const err68 = {instancePath:instancePath+"/identidades/" + i4+"/pregunta",schemaPath:"#/properties/identidades/items/properties/pregunta/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err68];
}
else {
vErrors.push(err68);
}
errors++;
}
if(data29 < 1 || isNaN(data29)){
const err69 = {instancePath:instancePath+"/identidades/" + i4+"/pregunta",schemaPath:"#/properties/identidades/items/properties/pregunta/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err69];
}
else {
vErrors.push(err69);
}
errors++;
}
if(!(formats0.validate(data29))){
const err70 = {instancePath:instancePath+"/identidades/" + i4+"/pregunta",schemaPath:"#/properties/identidades/items/properties/pregunta/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err70];
}
else {
vErrors.push(err70);
}
errors++;
}
}
}
if(data28.esLaMisma !== undefined){
if(typeof data28.esLaMisma !== "boolean"){
const err71 = {instancePath:instancePath+"/identidades/" + i4+"/esLaMisma",schemaPath:"#/properties/identidades/items/properties/esLaMisma/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err71];
}
else {
vErrors.push(err71);
}
errors++;
}
}
}
else {
const err72 = {instancePath:instancePath+"/identidades/" + i4,schemaPath:"#/properties/identidades/items/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err72];
}
else {
vErrors.push(err72);
}
errors++;
}
}
}
else {
const err73 = {instancePath:instancePath+"/identidades",schemaPath:"#/properties/identidades/type",keyword:"type",params:{type: "array"}};
if(vErrors === null){
vErrors = [err73];
}
else {
vErrors.push(err73);
}
errors++;
}
}
}
else {
const err74 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err74];
}
else {
vErrors.push(err74);
}
errors++;
}
validate138.errors = vErrors;
return errors === 0;
}
validate138.evaluated = {"props":{"columnas":true,"hoja":true,"ordenFechas":true,"invitar":true,"actualizar":true,"habilitarRegresos":true,"listaPrevalece":true,"deshabilitarAusentes":true,"departamentoId":true,"equivalencias":true,"conservarColumnas":true,"todasLasHojas":true,"puestos":true,"suspensiones":true,"cerosPerdidos":true,"identidades":true},"dynamicProps":false,"dynamicItems":false};

exports.updateImportParams = validate139;
const schema150 = {"type":"object","required":["importId"],"properties":{"importId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate139(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate139.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.importId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "importId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.importId !== undefined){
let data0 = data.importId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate139.errors = vErrors;
return errors === 0;
}
validate139.evaluated = {"props":{"importId":true},"dynamicProps":false,"dynamicItems":false};

exports.deleteImportParams = validate140;
const schema151 = {"type":"object","required":["importId"],"properties":{"importId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate140(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate140.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.importId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "importId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.importId !== undefined){
let data0 = data.importId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate140.errors = vErrors;
return errors === 0;
}
validate140.evaluated = {"props":{"importId":true},"dynamicProps":false,"dynamicItems":false};

exports.listImportRowsParams = validate141;
const schema152 = {"type":"object","required":["importId"],"properties":{"importId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"resultado":{"type":"string","description":"A new person or their further license; a change to an account; nothing to do; or a row to mend.","enum":["importada","actualizada","omitida","rechazada"]},"situacion":{"type":"string","description":"How a row's person counts in `personas`, or that the row waits for a new look.","enum":["nueva","cambio","igual","baja","regreso","sin_aceptar","en_espera"]},"observadas":{"type":"boolean"},"conPregunta":{"type":"boolean"},"levantaSuspension":{"type":"boolean"},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate141(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate141.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.importId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "importId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.importId !== undefined){
let data0 = data.importId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data.resultado !== undefined){
let data1 = data.resultado;
if(typeof data1 !== "string"){
const err5 = {instancePath:instancePath+"/resultado",schemaPath:"#/properties/resultado/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(!((((data1 === "importada") || (data1 === "actualizada")) || (data1 === "omitida")) || (data1 === "rechazada"))){
const err6 = {instancePath:instancePath+"/resultado",schemaPath:"#/properties/resultado/enum",keyword:"enum",params:{allowedValues: schema152.properties.resultado.enum}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
if(data.situacion !== undefined){
let data2 = data.situacion;
if(typeof data2 !== "string"){
const err7 = {instancePath:instancePath+"/situacion",schemaPath:"#/properties/situacion/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(!(((((((data2 === "nueva") || (data2 === "cambio")) || (data2 === "igual")) || (data2 === "baja")) || (data2 === "regreso")) || (data2 === "sin_aceptar")) || (data2 === "en_espera"))){
const err8 = {instancePath:instancePath+"/situacion",schemaPath:"#/properties/situacion/enum",keyword:"enum",params:{allowedValues: schema152.properties.situacion.enum}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
if(data.observadas !== undefined){
if(typeof data.observadas !== "boolean"){
const err9 = {instancePath:instancePath+"/observadas",schemaPath:"#/properties/observadas/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
if(data.conPregunta !== undefined){
if(typeof data.conPregunta !== "boolean"){
const err10 = {instancePath:instancePath+"/conPregunta",schemaPath:"#/properties/conPregunta/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
if(data.levantaSuspension !== undefined){
if(typeof data.levantaSuspension !== "boolean"){
const err11 = {instancePath:instancePath+"/levantaSuspension",schemaPath:"#/properties/levantaSuspension/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
let data6 = data.limit;
if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){
const err12 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 > 500 || isNaN(data6)){
const err13 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(data6 < 1 || isNaN(data6)){
const err14 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(!(formats0.validate(data6))){
const err15 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
if(data.cursor !== undefined){
let data7 = data.cursor;
if(typeof data7 === "string"){
if(!pattern5.test(data7)){
const err16 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
else {
const err17 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
}
else {
const err18 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
validate141.errors = vErrors;
return errors === 0;
}
validate141.evaluated = {"props":{"importId":true,"resultado":true,"situacion":true,"observadas":true,"conPregunta":true,"levantaSuspension":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.listImportAbsentParams = validate142;
const schema153 = {"type":"object","required":["importId"],"properties":{"importId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"encargados":{"type":"boolean","default":false},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate142(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate142.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.encargados === undefined){
data.encargados = false;
}
if(data.limit === undefined){
data.limit = 50;
}
if(data.importId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "importId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.importId !== undefined){
let data0 = data.importId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(typeof data.encargados !== "boolean"){
const err5 = {instancePath:instancePath+"/encargados",schemaPath:"#/properties/encargados/type",keyword:"type",params:{type: "boolean"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
let data2 = data.limit;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
const err6 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 500 || isNaN(data2)){
const err7 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
if(data2 < 1 || isNaN(data2)){
const err8 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
if(!(formats0.validate(data2))){
const err9 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
if(data.cursor !== undefined){
let data3 = data.cursor;
if(typeof data3 === "string"){
if(!pattern5.test(data3)){
const err10 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
else {
const err11 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
}
else {
const err12 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
validate142.errors = vErrors;
return errors === 0;
}
validate142.evaluated = {"props":{"importId":true,"encargados":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.downloadImportRefusalsParams = validate143;
const schema154 = {"type":"object","required":["importId"],"properties":{"importId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647}}};

function validate143(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate143.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.importId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "importId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.importId !== undefined){
let data0 = data.importId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate143.errors = vErrors;
return errors === 0;
}
validate143.evaluated = {"props":{"importId":true},"dynamicProps":false,"dynamicItems":false};

exports.runImportParams = validate144;
const schema155 = {"type":"object","required":["importId"],"properties":{"importId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"pasada":{"type":"string","minLength":1,"maxLength":36,"not":{"type":"string","description":"Blank text, or text with U+FFFD or with a control character other than white space at its ends.","pattern":"^\\s*$|[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate144(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate144.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.importId === undefined){
const err0 = {instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: "importId"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(data.importId !== undefined){
let data0 = data.importId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err1 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err3 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(!(formats0.validate(data0))){
const err4 = {instancePath:instancePath+"/importId",schemaPath:"#/properties/importId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
if(data.pasada !== undefined){
let data1 = data.pasada;
if(typeof data1 === "string"){
if(func1(data1) > 36){
const err5 = {instancePath:instancePath+"/pasada",schemaPath:"#/properties/pasada/maxLength",keyword:"maxLength",params:{limit: 36}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(func1(data1) < 1){
const err6 = {instancePath:instancePath+"/pasada",schemaPath:"#/properties/pasada/minLength",keyword:"minLength",params:{limit: 1}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
else {
const err7 = {instancePath:instancePath+"/pasada",schemaPath:"#/properties/pasada/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
else {
const err8 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
validate144.errors = vErrors;
return errors === 0;
}
validate144.evaluated = {"props":{"importId":true,"pasada":true},"dynamicProps":false,"dynamicItems":false};

exports.listUndeliveredMessagesParams = validate145;
const schema156 = {"type":"object","required":[],"properties":{"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};

function validate145(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate145.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
let data0 = data.limit;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 500 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
if(data.cursor !== undefined){
let data1 = data.cursor;
if(typeof data1 === "string"){
if(!pattern5.test(data1)){
const err4 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
else {
const err5 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
else {
const err6 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
validate145.errors = vErrors;
return errors === 0;
}
validate145.evaluated = {"props":{"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

exports.verifyWhatsappEventsParams = validate146;
const schema157 = {"type":"object","required":[],"properties":{"hub.mode":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}},"hub.verify_token":{"type":"string","format":"password","not":{"type":"string","description":"Text with U+FFFD or a control character, for a field that is not trimmed.","pattern":"[\\x00-\\x1f\\x7f-\\x9f\\uFFFD]"}},"hub.challenge":{"type":"string","maxLength":500,"pattern":"^[^<]*$","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};
const pattern28 = new RegExp("^[^<]*$", "u");

function validate146(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate146.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data["hub.mode"] !== undefined){
if(typeof data["hub.mode"] !== "string"){
const err0 = {instancePath:instancePath+"/hub.mode",schemaPath:"#/properties/hub.mode/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
if(data["hub.verify_token"] !== undefined){
if(!(typeof data["hub.verify_token"] === "string")){
const err1 = {instancePath:instancePath+"/hub.verify_token",schemaPath:"#/properties/hub.verify_token/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
if(data["hub.challenge"] !== undefined){
let data2 = data["hub.challenge"];
if(typeof data2 === "string"){
if(func1(data2) > 500){
const err2 = {instancePath:instancePath+"/hub.challenge",schemaPath:"#/properties/hub.challenge/maxLength",keyword:"maxLength",params:{limit: 500}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!pattern28.test(data2)){
const err3 = {instancePath:instancePath+"/hub.challenge",schemaPath:"#/properties/hub.challenge/pattern",keyword:"pattern",params:{pattern: "^[^<]*$"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
else {
const err4 = {instancePath:instancePath+"/hub.challenge",schemaPath:"#/properties/hub.challenge/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
}
else {
const err5 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
validate146.errors = vErrors;
return errors === 0;
}
validate146.evaluated = {"props":{"hub.mode":true,"hub.verify_token":true,"hub.challenge":true},"dynamicProps":false,"dynamicItems":false};

exports.WhatsappEvents = validate147;
const schema158 = {"type":"object","description":"Meta's own format, which is not repeated here.","additionalProperties":true};

function validate147(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate147.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
}
else {
const err0 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
validate147.errors = vErrors;
return errors === 0;
}
validate147.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

exports.receiveWhatsappEventsParams = validate148;
const schema159 = {"type":"object","required":[],"properties":{"X-Hub-Signature-256":{"type":"string","not":{"type":"string","description":"Text with U+FFFD, or with a control character other than white space at its ends.","pattern":"[\\x00-\\x08\\x0e-\\x1f\\x7f-\\x9f\\uFFFD]|\\S\\s*[\\t-\\r]\\s*\\S"}}}};

function validate148(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate148.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data["X-Hub-Signature-256"] !== undefined){
if(typeof data["X-Hub-Signature-256"] !== "string"){
const err0 = {instancePath:instancePath+"/X-Hub-Signature-256",schemaPath:"#/properties/X-Hub-Signature-256/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
}
}
else {
const err1 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
validate148.errors = vErrors;
return errors === 0;
}
validate148.evaluated = {"props":{"X-Hub-Signature-256":true},"dynamicProps":false,"dynamicItems":false};

exports.listAuditEventsParams = validate149;
const schema160 = {"type":"object","required":[],"properties":{"usuarioId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"actorId":{"type":"integer","format":"int32","minimum":1,"maximum":2147483647},"evento":{"type":"string","pattern":"^[a-z_]{1,60}$"},"fecha":{"type":"string","format":"calendar-day","not":{"type":"string","description":"A day before 1900, other than `0001-01-01`.","pattern":"^(?!0001-01-01)(0|1[0-8])"}},"limit":{"type":"integer","format":"int32","minimum":1,"maximum":500,"default":50},"cursor":{"type":"string","pattern":"^[0-9]{1,15}$"}}};
const pattern29 = new RegExp("^[a-z_]{1,60}$", "u");

function validate149(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate149.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(data && typeof data == "object" && !Array.isArray(data)){
if(data.limit === undefined){
data.limit = 50;
}
if(data.usuarioId !== undefined){
let data0 = data.usuarioId;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 2147483647 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
if(data0 < 1 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
if(!(formats0.validate(data0))){
const err3 = {instancePath:instancePath+"/usuarioId",schemaPath:"#/properties/usuarioId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
}
if(data.actorId !== undefined){
let data1 = data.actorId;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err4 = {instancePath:instancePath+"/actorId",schemaPath:"#/properties/actorId/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 2147483647 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/actorId",schemaPath:"#/properties/actorId/maximum",keyword:"maximum",params:{comparison: "<=", limit: 2147483647}};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
if(data1 < 1 || isNaN(data1)){
const err6 = {instancePath:instancePath+"/actorId",schemaPath:"#/properties/actorId/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(!(formats0.validate(data1))){
const err7 = {instancePath:instancePath+"/actorId",schemaPath:"#/properties/actorId/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
}
}
if(data.evento !== undefined){
let data2 = data.evento;
if(typeof data2 === "string"){
if(!pattern29.test(data2)){
const err8 = {instancePath:instancePath+"/evento",schemaPath:"#/properties/evento/pattern",keyword:"pattern",params:{pattern: "^[a-z_]{1,60}$"}};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
else {
const err9 = {instancePath:instancePath+"/evento",schemaPath:"#/properties/evento/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
if(data.fecha !== undefined){
let data3 = data.fecha;
if(typeof data3 === "string"){
if(!(formats12(data3))){
const err10 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/format",keyword:"format",params:{format: "calendar-day"}};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
else {
const err11 = {instancePath:instancePath+"/fecha",schemaPath:"#/properties/fecha/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
}
}
let data4 = data.limit;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
const err12 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/type",keyword:"type",params:{type: "integer"}};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 500 || isNaN(data4)){
const err13 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/maximum",keyword:"maximum",params:{comparison: "<=", limit: 500}};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
if(data4 < 1 || isNaN(data4)){
const err14 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1}};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
if(!(formats0.validate(data4))){
const err15 = {instancePath:instancePath+"/limit",schemaPath:"#/properties/limit/format",keyword:"format",params:{format: "int32"}};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
if(data.cursor !== undefined){
let data5 = data.cursor;
if(typeof data5 === "string"){
if(!pattern5.test(data5)){
const err16 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/pattern",keyword:"pattern",params:{pattern: "^[0-9]{1,15}$"}};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
else {
const err17 = {instancePath:instancePath+"/cursor",schemaPath:"#/properties/cursor/type",keyword:"type",params:{type: "string"}};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
}
}
}
else {
const err18 = {instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"}};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
validate149.errors = vErrors;
return errors === 0;
}
validate149.evaluated = {"props":{"usuarioId":true,"actorId":true,"evento":true,"fecha":true,"limit":true,"cursor":true},"dynamicProps":false,"dynamicItems":false};

return exports;
}
