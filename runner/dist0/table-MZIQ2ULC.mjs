import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  chosenMembers,
  withZip
} from "./chunk-V6MMRSDN.mjs";
import "./chunk-4E7IHXUK.mjs";
import {
  isObject,
  jsonObjects,
  parseExactly,
  spell,
  valueAt
} from "./chunk-UMVPXI54.mjs";
import "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import {
  looksUtf8
} from "./chunk-KZEC2BFT.mjs";
import "./chunk-JQ56IKAL.mjs";
import {
  CUT_OFF,
  CUT_OFF_HINT,
  quoted,
  refusal
} from "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import {
  nameKey
} from "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  messageOf
} from "./chunk-PHN4RM34.mjs";
import {
  __commonJS,
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// node_modules/proj4/dist/proj4-src.js
var require_proj4_src = __commonJS({
  "node_modules/proj4/dist/proj4-src.js"(exports, module) {
    (function(global, factory) {
      typeof exports === "object" && typeof module !== "undefined" ? module.exports = factory() : typeof define === "function" && define.amd ? define(factory) : (global = typeof globalThis !== "undefined" ? globalThis : global || self, global.proj4 = factory());
    })(exports, (function() {
      "use strict";
      function globals(defs2) {
        defs2("EPSG:4326", "+title=WGS 84 (long/lat) +proj=longlat +ellps=WGS84 +datum=WGS84 +units=degrees");
        defs2("EPSG:4269", "+title=NAD83 (long/lat) +proj=longlat +a=6378137.0 +b=6356752.31414036 +ellps=GRS80 +datum=NAD83 +units=degrees");
        defs2("EPSG:3857", "+title=WGS 84 / Pseudo-Mercator +proj=merc +a=6378137 +b=6378137 +lat_ts=0.0 +lon_0=0.0 +x_0=0.0 +y_0=0 +k=1.0 +units=m +nadgrids=@null +no_defs");
        for (var i2 = 1; i2 <= 60; ++i2) {
          defs2("EPSG:" + (32600 + i2), "+proj=utm +zone=" + i2 + " +datum=WGS84 +units=m");
          defs2("EPSG:" + (32700 + i2), "+proj=utm +zone=" + i2 + " +south +datum=WGS84 +units=m");
        }
        defs2("EPSG:5041", "+title=WGS 84 / UPS North (E,N) +proj=stere +lat_0=90 +lon_0=0 +k=0.994 +x_0=2000000 +y_0=2000000 +datum=WGS84 +units=m");
        defs2("EPSG:5042", "+title=WGS 84 / UPS South (E,N) +proj=stere +lat_0=-90 +lon_0=0 +k=0.994 +x_0=2000000 +y_0=2000000 +datum=WGS84 +units=m");
        defs2.WGS84 = defs2["EPSG:4326"];
        defs2["EPSG:3785"] = defs2["EPSG:3857"];
        defs2.GOOGLE = defs2["EPSG:3857"];
        defs2["EPSG:900913"] = defs2["EPSG:3857"];
        defs2["EPSG:102113"] = defs2["EPSG:3857"];
      }
      var PJD_3PARAM = 1;
      var PJD_7PARAM = 2;
      var PJD_GRIDSHIFT = 3;
      var PJD_WGS84 = 4;
      var PJD_NODATUM = 5;
      var SRS_WGS84_SEMIMAJOR = 6378137;
      var SRS_WGS84_SEMIMINOR = 6356752314e-3;
      var SRS_WGS84_ESQUARED = 0.0066943799901413165;
      var SEC_TO_RAD = 484813681109536e-20;
      var HALF_PI = Math.PI / 2;
      var SIXTH = 0.16666666666666666;
      var RA4 = 0.04722222222222222;
      var RA6 = 0.022156084656084655;
      var EPSLN = 1e-10;
      var D2R$1 = 0.017453292519943295;
      var R2D = 57.29577951308232;
      var FORTPI = Math.PI / 4;
      var TWO_PI = Math.PI * 2;
      var SPI = 3.14159265359;
      var primeMeridian = {};
      primeMeridian.greenwich = 0;
      primeMeridian.lisbon = -9.131906111111;
      primeMeridian.paris = 2.337229166667;
      primeMeridian.bogota = -74.080916666667;
      primeMeridian.madrid = -3.687938888889;
      primeMeridian.rome = 12.452333333333;
      primeMeridian.bern = 7.439583333333;
      primeMeridian.jakarta = 106.807719444444;
      primeMeridian.ferro = -17.666666666667;
      primeMeridian.brussels = 4.367975;
      primeMeridian.stockholm = 18.058277777778;
      primeMeridian.athens = 23.7163375;
      primeMeridian.oslo = 10.722916666667;
      var units = {
        mm: { to_meter: 1e-3 },
        cm: { to_meter: 0.01 },
        ft: { to_meter: 0.3048 },
        "us-ft": { to_meter: 1200 / 3937 },
        fath: { to_meter: 1.8288 },
        kmi: { to_meter: 1852 },
        "us-ch": { to_meter: 20.1168402336805 },
        "us-mi": { to_meter: 1609.34721869444 },
        km: { to_meter: 1e3 },
        "ind-ft": { to_meter: 0.30479841 },
        "ind-yd": { to_meter: 0.91439523 },
        mi: { to_meter: 1609.344 },
        yd: { to_meter: 0.9144 },
        ch: { to_meter: 20.1168 },
        link: { to_meter: 0.201168 },
        dm: { to_meter: 0.1 },
        in: { to_meter: 0.0254 },
        "ind-ch": { to_meter: 20.11669506 },
        "us-in": { to_meter: 0.025400050800101 },
        "us-yd": { to_meter: 0.914401828803658 }
      };
      var ignoredChar = /[\s_\-\/\(\)]/g;
      function match(obj, key2) {
        if (obj[key2]) {
          return obj[key2];
        }
        var keys2 = Object.keys(obj);
        var lkey = key2.toLowerCase().replace(ignoredChar, "");
        var i2 = -1;
        var testkey, processedKey;
        while (++i2 < keys2.length) {
          testkey = keys2[i2];
          processedKey = testkey.toLowerCase().replace(ignoredChar, "");
          if (processedKey === lkey) {
            return obj[testkey];
          }
        }
      }
      function projStr(defData) {
        var self2 = {};
        var paramObj = defData.split("+").map(function(v2) {
          return v2.trim();
        }).filter(function(a) {
          return a;
        }).reduce(function(p2, a) {
          var split = a.split("=");
          split.push(true);
          p2[split[0].toLowerCase()] = split[1];
          return p2;
        }, {});
        var paramName, paramVal, paramOutname;
        var params2 = {
          proj: function(v2) {
            self2.projName = ["lonlat", "latlon", "latlong"].includes(v2) ? "longlat" : v2;
          },
          datum: "datumCode",
          rf: function(v2) {
            self2.rf = parseFloat(v2);
          },
          lat_0: function(v2) {
            self2.lat0 = v2 * D2R$1;
          },
          lat_1: function(v2) {
            self2.lat1 = v2 * D2R$1;
          },
          lat_2: function(v2) {
            self2.lat2 = v2 * D2R$1;
          },
          lat_ts: function(v2) {
            self2.lat_ts = v2 * D2R$1;
          },
          lon_0: function(v2) {
            self2.long0 = v2 * D2R$1;
          },
          lon_wrap: function(v2) {
            self2.long_wrap = parseFloat(v2) * D2R$1;
          },
          lon_1: function(v2) {
            self2.long1 = v2 * D2R$1;
          },
          lon_2: function(v2) {
            self2.long2 = v2 * D2R$1;
          },
          alpha: function(v2) {
            self2.alpha = parseFloat(v2) * D2R$1;
          },
          gamma: function(v2) {
            self2.rectified_grid_angle = parseFloat(v2) * D2R$1;
          },
          lonc: function(v2) {
            self2.longc = v2 * D2R$1;
          },
          x_0: function(v2) {
            self2.x0 = parseFloat(v2);
          },
          y_0: function(v2) {
            self2.y0 = parseFloat(v2);
          },
          h_0: function(v2) {
            self2.h = parseFloat(v2);
          },
          k_0: function(v2) {
            self2.k0 = parseFloat(v2);
          },
          k: function(v2) {
            self2.k0 = parseFloat(v2);
          },
          a: function(v2) {
            self2.a = parseFloat(v2);
          },
          b: function(v2) {
            self2.b = parseFloat(v2);
          },
          r: function(v2) {
            self2.a = self2.b = parseFloat(v2);
          },
          r_a: function() {
            self2.R_A = true;
          },
          zone: function(v2) {
            self2.zone = parseInt(v2, 10);
          },
          south: function() {
            self2.utmSouth = true;
          },
          hyperbolic: function() {
            self2.hyperbolic = true;
          },
          towgs84: function(v2) {
            self2.datum_params = v2.split(",").map(function(a) {
              return parseFloat(a);
            });
          },
          to_meter: function(v2) {
            self2.to_meter = parseFloat(v2);
          },
          units: function(v2) {
            self2.units = v2;
            var unit = match(units, v2);
            if (unit) {
              self2.to_meter = unit.to_meter;
            }
          },
          from_greenwich: function(v2) {
            self2.from_greenwich = v2 * D2R$1;
          },
          pm: function(v2) {
            var pm = match(primeMeridian, v2);
            self2.from_greenwich = (pm ? pm : parseFloat(v2)) * D2R$1;
          },
          nadgrids: function(v2) {
            if (v2 === "@null") {
              self2.datumCode = "none";
            } else {
              self2.nadgrids = v2;
            }
          },
          axis: function(v2) {
            var legalAxis = "ewnsud";
            if (v2.length === 3 && legalAxis.indexOf(v2.substr(0, 1)) !== -1 && legalAxis.indexOf(v2.substr(1, 1)) !== -1 && legalAxis.indexOf(v2.substr(2, 1)) !== -1) {
              self2.axis = v2;
            }
          },
          approx: function() {
            self2.approx = true;
          },
          over: function() {
            self2.over = true;
          }
        };
        for (paramName in paramObj) {
          paramVal = paramObj[paramName];
          if (paramName in params2) {
            paramOutname = params2[paramName];
            if (typeof paramOutname === "function") {
              paramOutname(paramVal);
            } else {
              self2[paramOutname] = paramVal;
            }
          } else {
            self2[paramName] = paramVal;
          }
        }
        if (typeof self2.datumCode === "string" && self2.datumCode !== "WGS84") {
          self2.datumCode = self2.datumCode.toLowerCase();
        }
        self2["projStr"] = defData;
        return self2;
      }
      var D2R = 0.017453292519943295;
      function d2r(input) {
        return input * D2R;
      }
      function isEquidistantCylindrical(projName) {
        return /^(equirectangular|equidistant[ _]cylindrical)/i.test(projName || "");
      }
      function applyProjectionDefaults(wkt2) {
        const normalizedProjName = (wkt2.projName || "").toLowerCase().replace(/_/g, " ");
        if (wkt2.long0 === void 0 && wkt2.longc !== void 0) {
          wkt2.long0 = wkt2.longc;
        }
        if (!wkt2.lat_ts && wkt2.lat1 && (normalizedProjName === "stereographic south pole" || normalizedProjName === "polar stereographic (variant b)")) {
          wkt2.lat0 = d2r(wkt2.lat1 > 0 ? 90 : -90);
          wkt2.lat_ts = wkt2.lat1;
          delete wkt2.lat1;
        } else if (!wkt2.lat_ts && wkt2.lat0 && (normalizedProjName === "polar stereographic" || normalizedProjName === "polar stereographic (variant a)")) {
          wkt2.lat_ts = wkt2.lat0;
          wkt2.lat0 = d2r(wkt2.lat0 > 0 ? 90 : -90);
          delete wkt2.lat1;
        } else if (wkt2.lat_ts === void 0 && wkt2.lat1 !== void 0 && isEquidistantCylindrical(wkt2.projName)) {
          wkt2.lat_ts = wkt2.lat1;
          delete wkt2.lat1;
        }
      }
      class PROJJSONBuilderBase {
        static getId(node) {
          const idNode = node.find((child) => Array.isArray(child) && child[0] === "ID");
          if (idNode && idNode.length >= 3) {
            return {
              authority: idNode[1],
              code: this.parseCode(idNode[2])
            };
          }
          return null;
        }
        // PROJJSON codes are integers, or strings for codes like IGNF:LURESG
        static parseCode(code) {
          return /^-?\d+$/.test(code) ? parseInt(code, 10) : code;
        }
        static convertUnit(node, type = "unit") {
          if (!node || node.length < 3) {
            return { type, name: "unknown", conversion_factor: null };
          }
          const name = node[1];
          const conversionFactor = parseFloat(node[2]) || null;
          const idNode = node.find((child) => Array.isArray(child) && child[0] === "ID");
          const id = idNode ? {
            authority: idNode[1],
            code: this.parseCode(idNode[2])
          } : null;
          return {
            type,
            name,
            conversion_factor: conversionFactor,
            id
          };
        }
        static convertAxis(node) {
          const name = node[1] || "Unknown";
          let direction;
          const abbreviationMatch = name.match(/^\((.)\)$/);
          if (abbreviationMatch) {
            const abbreviation = abbreviationMatch[1].toUpperCase();
            if (abbreviation === "E") direction = "east";
            else if (abbreviation === "N") direction = "north";
            else if (abbreviation === "U") direction = "up";
            else if (node[2]) direction = node[2];
            else throw new Error(`Unknown axis abbreviation: ${abbreviation}`);
          } else {
            direction = node[2] || "unknown";
          }
          const orderNode = node.find((child) => Array.isArray(child) && child[0] === "ORDER");
          const order2 = orderNode ? parseInt(orderNode[1], 10) : null;
          const unitNode = node.find(
            (child) => Array.isArray(child) && (child[0] === "LENGTHUNIT" || child[0] === "ANGLEUNIT" || child[0] === "SCALEUNIT")
          );
          const unit = this.convertUnit(unitNode);
          return {
            name,
            direction,
            // Use the valid PROJJSON direction value
            unit,
            order: order2
          };
        }
        static extractAxes(node) {
          return node.filter((child) => Array.isArray(child) && child[0] === "AXIS").map((axis) => this.convertAxis(axis)).sort((a, b) => (a.order || 0) - (b.order || 0));
        }
        // A prime meridian without a unit takes the angle unit of its CRS (ISO 19162, 8.2.2).
        // Like PROJ, write the longitude as a number in degrees, or as a value with a unit.
        static convertPrimeMeridianLongitude(primem, crsAngleUnitNode) {
          const value = parseFloat(primem[2]);
          const unitNode = primem.find(
            (child) => Array.isArray(child) && (child[0] === "ANGLEUNIT" || child[0] === "UNIT")
          ) || crsAngleUnitNode;
          const unit = this.convertUnit(unitNode, "AngularUnit");
          if (!unit.conversion_factor || Math.abs(unit.conversion_factor / d2r(1) - 1) < 1e-9) {
            return value;
          }
          return { value, unit };
        }
        static convert(node, result = {}) {
          switch (node[0]) {
            case "PROJCRS":
              result.type = "ProjectedCRS";
              result.name = node[1];
              const baseCrsNode = node.find(
                (child) => Array.isArray(child) && (child[0] === "BASEGEOGCRS" || child[0] === "BASEGEODCRS")
              );
              result.base_crs = baseCrsNode ? this.convert(baseCrsNode) : null;
              result.conversion = node.find((child) => Array.isArray(child) && child[0] === "CONVERSION") ? this.convert(node.find((child) => Array.isArray(child) && child[0] === "CONVERSION")) : null;
              const csNode = node.find((child) => Array.isArray(child) && child[0] === "CS");
              if (csNode) {
                result.coordinate_system = {
                  subtype: csNode[1],
                  axis: this.extractAxes(node)
                };
              }
              const lengthUnitNode = node.find((child) => Array.isArray(child) && child[0] === "LENGTHUNIT");
              if (lengthUnitNode) {
                const unit2 = this.convertUnit(lengthUnitNode);
                result.coordinate_system.unit = unit2;
              }
              result.id = this.getId(node);
              break;
            case "BASEGEOGCRS":
            case "BASEGEODCRS":
            case "GEOGCRS":
            case "GEODCRS":
              result.type = node[0] === "GEODCRS" ? "GeodeticCRS" : "GeographicCRS";
              result.name = node[1];
              const datumOrEnsembleNode = node.find(
                (child) => Array.isArray(child) && (child[0] === "DATUM" || child[0] === "ENSEMBLE")
              );
              if (datumOrEnsembleNode) {
                const datumOrEnsemble = this.convert(datumOrEnsembleNode);
                if (datumOrEnsembleNode[0] === "ENSEMBLE") {
                  result.datum_ensemble = datumOrEnsemble;
                } else {
                  result.datum = datumOrEnsemble;
                }
                const primem = node.find((child) => Array.isArray(child) && child[0] === "PRIMEM");
                if (primem && primem[1] !== "Greenwich") {
                  datumOrEnsemble.prime_meridian = {
                    name: primem[1],
                    longitude: this.convertPrimeMeridianLongitude(
                      primem,
                      node.find((child) => Array.isArray(child) && child[0] === "ANGLEUNIT")
                    )
                  };
                }
              }
              const geogCsNode = node.find((child) => Array.isArray(child) && child[0] === "CS");
              result.coordinate_system = {
                subtype: geogCsNode ? geogCsNode[1] : "ellipsoidal",
                axis: this.extractAxes(node)
              };
              result.id = this.getId(node);
              break;
            case "DATUM":
              result.type = "GeodeticReferenceFrame";
              result.name = node[1];
              result.ellipsoid = node.find((child) => Array.isArray(child) && child[0] === "ELLIPSOID") ? this.convert(node.find((child) => Array.isArray(child) && child[0] === "ELLIPSOID")) : null;
              break;
            case "ENSEMBLE":
              result.type = "DatumEnsemble";
              result.name = node[1];
              result.members = node.filter((child) => Array.isArray(child) && child[0] === "MEMBER").map((member) => ({
                type: "DatumEnsembleMember",
                name: member[1],
                id: this.getId(member)
                // Extract ID as { authority, code }
              }));
              const accuracyNode = node.find((child) => Array.isArray(child) && child[0] === "ENSEMBLEACCURACY");
              if (accuracyNode) {
                result.accuracy = parseFloat(accuracyNode[1]);
              }
              const ellipsoidNode = node.find((child) => Array.isArray(child) && child[0] === "ELLIPSOID");
              if (ellipsoidNode) {
                result.ellipsoid = this.convert(ellipsoidNode);
              }
              result.id = this.getId(node);
              break;
            case "ELLIPSOID":
              result.type = "Ellipsoid";
              result.name = node[1];
              result.semi_major_axis = parseFloat(node[2]);
              result.inverse_flattening = parseFloat(node[3]);
              const ellipsoidUnitNode = node.find((child) => Array.isArray(child) && child[0] === "LENGTHUNIT");
              if (ellipsoidUnitNode) {
                this.convert(ellipsoidUnitNode, result);
              }
              break;
            case "CONVERSION":
              result.type = "Conversion";
              result.name = node[1];
              result.method = node.find((child) => Array.isArray(child) && child[0] === "METHOD") ? this.convert(node.find((child) => Array.isArray(child) && child[0] === "METHOD")) : null;
              result.parameters = node.filter((child) => Array.isArray(child) && child[0] === "PARAMETER").map((param) => this.convert(param));
              break;
            case "METHOD":
              result.type = "Method";
              result.name = node[1];
              result.id = this.getId(node);
              break;
            case "PARAMETER":
              result.type = "Parameter";
              result.name = node[1];
              result.value = parseFloat(node[2]);
              result.unit = this.convertUnit(
                node.find(
                  (child) => Array.isArray(child) && (child[0] === "LENGTHUNIT" || child[0] === "ANGLEUNIT" || child[0] === "SCALEUNIT")
                )
              );
              result.id = this.getId(node);
              break;
            case "COMPOUNDCRS":
              result.type = "CompoundCRS";
              result.name = node[1];
              result.components = node.slice(2).filter((child) => Array.isArray(child) && child[0].endsWith("CRS")).map((child) => this.convert(child));
              result.id = this.getId(node);
              break;
            case "BOUNDCRS":
              result.type = "BoundCRS";
              const sourceCrsNode = node.find((child) => Array.isArray(child) && child[0] === "SOURCECRS");
              if (sourceCrsNode) {
                const sourceCrsContent = sourceCrsNode.find((child) => Array.isArray(child));
                result.source_crs = sourceCrsContent ? this.convert(sourceCrsContent) : null;
              }
              const targetCrsNode = node.find((child) => Array.isArray(child) && child[0] === "TARGETCRS");
              if (targetCrsNode) {
                const targetCrsContent = targetCrsNode.find((child) => Array.isArray(child));
                result.target_crs = targetCrsContent ? this.convert(targetCrsContent) : null;
              }
              const transformationNode = node.find((child) => Array.isArray(child) && child[0] === "ABRIDGEDTRANSFORMATION");
              if (transformationNode) {
                result.transformation = this.convert(transformationNode);
              } else {
                result.transformation = null;
              }
              break;
            case "ABRIDGEDTRANSFORMATION":
              result.type = "Transformation";
              result.name = node[1];
              result.method = node.find((child) => Array.isArray(child) && child[0] === "METHOD") ? this.convert(node.find((child) => Array.isArray(child) && child[0] === "METHOD")) : null;
              result.parameters = node.filter((child) => Array.isArray(child) && (child[0] === "PARAMETER" || child[0] === "PARAMETERFILE")).map((param) => {
                if (param[0] === "PARAMETER") {
                  return this.convert(param);
                } else if (param[0] === "PARAMETERFILE") {
                  return {
                    name: param[1],
                    value: param[2],
                    id: {
                      "authority": "EPSG",
                      "code": 8656
                    }
                  };
                }
              });
              if (result.parameters.length === 7) {
                const scaleDifference = result.parameters[6];
                if (scaleDifference.name === "Scale difference" && !scaleDifference.unit.conversion_factor) {
                  scaleDifference.value = Math.round((scaleDifference.value - 1) * 1e12) / 1e6;
                  scaleDifference.unit = { type: "ScaleUnit", name: "parts per million", conversion_factor: 1e-6, id: null };
                }
              }
              result.id = this.getId(node);
              break;
            case "AXIS":
              if (!result.coordinate_system) {
                result.coordinate_system = { type: "unspecified", axis: [] };
              }
              result.coordinate_system.axis.push(this.convertAxis(node));
              break;
            case "LENGTHUNIT":
              const unit = this.convertUnit(node, "LinearUnit");
              if (result.coordinate_system && result.coordinate_system.axis) {
                result.coordinate_system.axis.forEach((axis) => {
                  if (!axis.unit) {
                    axis.unit = unit;
                  }
                });
              }
              if (unit.conversion_factor && unit.conversion_factor !== 1) {
                if (result.semi_major_axis) {
                  result.semi_major_axis = {
                    value: result.semi_major_axis,
                    unit
                  };
                }
              }
              break;
            default:
              result.keyword = node[0];
              break;
          }
          return result;
        }
      }
      function upperCaseKeywords(node) {
        node[0] = node[0].toUpperCase();
        for (var i2 = 1; i2 < node.length; i2++) {
          if (Array.isArray(node[i2])) {
            upperCaseKeywords(node[i2]);
          }
        }
      }
      var preferredKeywords = {
        GEODETICCRS: "GEODCRS",
        GEOGRAPHICCRS: "GEOGCRS",
        PROJECTEDCRS: "PROJCRS",
        GEODETICDATUM: "DATUM",
        TRF: "DATUM",
        SPHEROID: "ELLIPSOID",
        PRIMEMERIDIAN: "PRIMEM",
        PROJECTION: "METHOD",
        VERTICALCRS: "VERTCRS",
        VERTICALDATUM: "VDATUM",
        VRF: "VDATUM",
        ENGINEERINGCRS: "ENGCRS",
        ENGINEERINGDATUM: "EDATUM",
        PARAMETRICDATUM: "PDATUM",
        TIMEDATUM: "TDATUM",
        TEMPORALQUANTITY: "TIMEUNIT"
      };
      function usePreferredKeywords(node) {
        node[0] = preferredKeywords[node[0]] || node[0];
        for (var i2 = 1; i2 < node.length; i2++) {
          if (Array.isArray(node[i2])) {
            usePreferredKeywords(node[i2]);
          }
        }
      }
      function buildPROJJSON(root) {
        upperCaseKeywords(root);
        usePreferredKeywords(root);
        return PROJJSONBuilderBase.convert(root);
      }
      function detectWKTVersion(wkt2) {
        const normalizedWKT = wkt2.toUpperCase();
        if (normalizedWKT.includes("PROJCRS") || normalizedWKT.includes("GEOGCRS") || normalizedWKT.includes("BOUNDCRS") || normalizedWKT.includes("VERTCRS") || normalizedWKT.includes("LENGTHUNIT") || normalizedWKT.includes("ANGLEUNIT") || normalizedWKT.includes("SCALEUNIT")) {
          return "WKT2";
        }
        if (normalizedWKT.includes("PROJCS") || normalizedWKT.includes("GEOGCS") || normalizedWKT.includes("LOCAL_CS") || normalizedWKT.includes("VERT_CS") || normalizedWKT.includes("UNIT")) {
          return "WKT1";
        }
        return "WKT1";
      }
      var NEUTRAL = 1;
      var KEYWORD = 2;
      var NUMBER = 3;
      var QUOTED = 4;
      var AFTERQUOTE = 5;
      var ENDED = -1;
      var whitespace = /\s/;
      var latin = /[A-Za-z]/;
      var keyword = /[A-Za-z84_]/;
      var endThings = /[,\])]/;
      var digets = /[\d\.Ee\-\+]/;
      function Parser(text) {
        if (typeof text !== "string") {
          throw new Error("not a string");
        }
        this.text = text.trim();
        this.level = 0;
        this.place = 0;
        this.root = null;
        this.stack = [];
        this.currentObject = null;
        this.state = NEUTRAL;
      }
      Parser.prototype.readCharicter = function() {
        var char = this.text[this.place++];
        if (this.state !== QUOTED) {
          while (whitespace.test(char)) {
            if (this.place >= this.text.length) {
              return;
            }
            char = this.text[this.place++];
          }
        }
        switch (this.state) {
          case NEUTRAL:
            return this.neutral(char);
          case KEYWORD:
            return this.keyword(char);
          case QUOTED:
            return this.quoted(char);
          case AFTERQUOTE:
            return this.afterquote(char);
          case NUMBER:
            return this.number(char);
          case ENDED:
            return;
        }
      };
      Parser.prototype.afterquote = function(char) {
        if (char === '"') {
          this.word += '"';
          this.state = QUOTED;
          return;
        }
        if (endThings.test(char)) {
          this.word = this.word.trim();
          this.afterItem(char);
          return;
        }
        throw new Error(`havn't handled "` + char + '" in afterquote yet, index ' + this.place);
      };
      Parser.prototype.afterItem = function(char) {
        if (char === ",") {
          if (this.word !== null) {
            this.currentObject.push(this.word);
          }
          this.word = null;
          this.state = NEUTRAL;
          return;
        }
        if (char === "]" || char === ")") {
          this.level--;
          if (this.word !== null) {
            this.currentObject.push(this.word);
            this.word = null;
          }
          this.state = NEUTRAL;
          this.currentObject = this.stack.pop();
          if (!this.currentObject) {
            this.state = ENDED;
          }
          return;
        }
      };
      Parser.prototype.number = function(char) {
        if (digets.test(char)) {
          this.word += char;
          return;
        }
        if (endThings.test(char)) {
          this.word = parseFloat(this.word);
          this.afterItem(char);
          return;
        }
        throw new Error(`havn't handled "` + char + '" in number yet, index ' + this.place);
      };
      Parser.prototype.quoted = function(char) {
        if (char === '"') {
          this.state = AFTERQUOTE;
          return;
        }
        this.word += char;
        return;
      };
      Parser.prototype.keyword = function(char) {
        if (keyword.test(char)) {
          this.word += char;
          return;
        }
        if (char === "[" || char === "(") {
          var newObjects = [];
          newObjects.push(this.word);
          this.level++;
          if (this.root === null) {
            this.root = newObjects;
          } else {
            this.currentObject.push(newObjects);
          }
          this.stack.push(this.currentObject);
          this.currentObject = newObjects;
          this.state = NEUTRAL;
          return;
        }
        if (endThings.test(char)) {
          this.afterItem(char);
          return;
        }
        throw new Error(`havn't handled "` + char + '" in keyword yet, index ' + this.place);
      };
      Parser.prototype.neutral = function(char) {
        if (latin.test(char)) {
          this.word = char;
          this.state = KEYWORD;
          return;
        }
        if (char === '"') {
          this.word = "";
          this.state = QUOTED;
          return;
        }
        if (digets.test(char)) {
          this.word = char;
          this.state = NUMBER;
          return;
        }
        if (endThings.test(char)) {
          this.afterItem(char);
          return;
        }
        throw new Error(`havn't handled "` + char + '" in neutral yet, index ' + this.place);
      };
      Parser.prototype.output = function() {
        while (this.place < this.text.length) {
          this.readCharicter();
        }
        if (this.state === ENDED) {
          return this.root;
        }
        throw new Error('unable to parse string "' + this.text + '". State is ' + this.state);
      };
      function parseString(txt) {
        var parser = new Parser(txt);
        return parser.output();
      }
      function mapit(obj, key2, value) {
        if (Array.isArray(key2)) {
          value.unshift(key2);
          key2 = null;
        }
        var thing = key2 ? {} : obj;
        var out = value.reduce(function(newObj, item) {
          sExpr(item, newObj);
          return newObj;
        }, thing);
        if (key2) {
          obj[key2] = out;
        }
      }
      function sExpr(v2, obj) {
        if (!Array.isArray(v2)) {
          obj[v2] = true;
          return;
        }
        var key2 = v2.shift();
        if (key2 === "PARAMETER") {
          key2 = v2.shift();
        }
        if (v2.length === 1) {
          if (Array.isArray(v2[0])) {
            obj[key2] = {};
            sExpr(v2[0], obj[key2]);
            return;
          }
          obj[key2] = v2[0];
          return;
        }
        if (!v2.length) {
          obj[key2] = true;
          return;
        }
        if (key2 === "TOWGS84") {
          obj[key2] = v2;
          return;
        }
        if (key2 === "AXIS") {
          if (!(key2 in obj)) {
            obj[key2] = [];
          }
          obj[key2].push(v2);
          return;
        }
        if (!Array.isArray(key2)) {
          obj[key2] = {};
        }
        var i2;
        switch (key2) {
          case "UNIT":
          case "PRIMEM":
          case "VERT_DATUM":
            obj[key2] = {
              name: v2[0].toLowerCase(),
              convert: v2[1]
            };
            if (v2.length === 3) {
              sExpr(v2[2], obj[key2]);
            }
            return;
          case "SPHEROID":
          case "ELLIPSOID":
            obj[key2] = {
              name: v2[0],
              a: v2[1],
              rf: v2[2]
            };
            if (v2.length === 4) {
              sExpr(v2[3], obj[key2]);
            }
            return;
          case "EDATUM":
          case "ENGINEERINGDATUM":
          case "LOCAL_DATUM":
          case "DATUM":
          case "VERT_CS":
          case "VERTCRS":
          case "VERTICALCRS":
            v2[0] = ["name", v2[0]];
            mapit(obj, key2, v2);
            return;
          case "COMPD_CS":
          case "COMPOUNDCRS":
          case "FITTED_CS":
          // the followings are the crs defined in
          // https://github.com/proj4js/proj4js/blob/1da4ed0b865d0fcb51c136090569210cdcc9019e/lib/parseCode.js#L11
          case "PROJECTEDCRS":
          case "PROJCRS":
          case "GEOGCS":
          case "GEOCCS":
          case "PROJCS":
          case "LOCAL_CS":
          case "GEODCRS":
          case "GEODETICCRS":
          case "GEODETICDATUM":
          case "ENGCRS":
          case "ENGINEERINGCRS":
            v2[0] = ["name", v2[0]];
            mapit(obj, key2, v2);
            obj[key2].type = key2;
            return;
          default:
            i2 = -1;
            while (++i2 < v2.length) {
              if (!Array.isArray(v2[i2])) {
                return sExpr(v2, obj[key2]);
              }
            }
            return mapit(obj, key2, v2);
        }
      }
      function processUnit(unit) {
        let result = { units: null, to_meter: void 0 };
        if (typeof unit === "string") {
          result.units = unit.toLowerCase();
          if (result.units === "metre") {
            result.units = "meter";
          }
          if (result.units === "meter") {
            result.to_meter = 1;
          }
        } else if (unit && unit.name) {
          result.units = unit.name.toLowerCase();
          if (result.units === "metre") {
            result.units = "meter";
          }
          result.to_meter = unit.conversion_factor;
        }
        return result;
      }
      function toValue(valueOrObject) {
        if (typeof valueOrObject === "object") {
          return valueOrObject.value * valueOrObject.unit.conversion_factor;
        }
        return valueOrObject;
      }
      function toRadians(angle) {
        if (typeof angle !== "object") {
          return angle * Math.PI / 180;
        }
        return angle.unit === "degree" ? angle.value * Math.PI / 180 : toValue(angle);
      }
      const ARC_SECOND = Math.PI / 648e3;
      const DATUM_PARAMS_UNITS = [1, 1, 1, ARC_SECOND, ARC_SECOND, ARC_SECOND, 1e-6];
      function toDatumParam(param, i2) {
        const unit = param.unit;
        const factor = unit && typeof unit === "object" ? unit.conversion_factor : unit === "degree" ? Math.PI / 180 : unit === "metre" || unit === "unity" ? 1 : null;
        return factor && i2 < DATUM_PARAMS_UNITS.length ? param.value * factor / DATUM_PARAMS_UNITS[i2] : param.value;
      }
      function isCoordinateFrameRotation(method) {
        if (!method) {
          return false;
        }
        if (method.id && method.id.authority === "EPSG") {
          return [9607, 1032, 1038].includes(Number(method.id.code));
        }
        return /^Coordinate Frame rotation\b/i.test(method.name);
      }
      function calculateEllipsoid(value, result) {
        if (value.ellipsoid.radius) {
          result.a = value.ellipsoid.radius;
          result.rf = 0;
        } else {
          result.a = toValue(value.ellipsoid.semi_major_axis);
          if (value.ellipsoid.inverse_flattening !== void 0) {
            result.rf = value.ellipsoid.inverse_flattening;
          } else if (value.ellipsoid.semi_major_axis !== void 0 && value.ellipsoid.semi_minor_axis !== void 0) {
            result.rf = result.a / (result.a - toValue(value.ellipsoid.semi_minor_axis));
          }
        }
      }
      function isHorizontalCRS(crs) {
        if (crs.type === "BoundCRS") {
          return Boolean(crs.source_crs) && isHorizontalCRS(crs.source_crs);
        }
        if (crs.type === "GeodeticCRS") {
          return !crs.coordinate_system || crs.coordinate_system.subtype !== "Cartesian";
        }
        return crs.type === "GeographicCRS" || crs.type === "ProjectedCRS";
      }
      function transformPROJJSON(projjson, result = {}) {
        if (!projjson || typeof projjson !== "object") {
          return projjson;
        }
        if (projjson.type === "CompoundCRS") {
          const horizontal = (projjson.components || []).find(isHorizontalCRS);
          return horizontal ? transformPROJJSON(horizontal, result) : result;
        }
        if (projjson.type === "BoundCRS") {
          transformPROJJSON(projjson.source_crs, result);
          if (projjson.transformation) {
            if (projjson.transformation.method && projjson.transformation.method.name === "NTv2") {
              result.nadgrids = projjson.transformation.parameters[0].value;
            } else {
              result.datum_params = projjson.transformation.parameters.map(toDatumParam);
              if (result.datum_params.length >= 6 && isCoordinateFrameRotation(projjson.transformation.method)) {
                for (let i2 = 3; i2 < 6; ++i2) {
                  result.datum_params[i2] = -result.datum_params[i2];
                }
              }
            }
          }
          return result;
        }
        Object.keys(projjson).forEach((key2) => {
          const value = projjson[key2];
          if (value === null) {
            return;
          }
          switch (key2) {
            case "name":
              if (result.srsCode) {
                break;
              }
              result.name = value;
              result.srsCode = value;
              break;
            case "type":
              if (value === "GeographicCRS") {
                result.projName = "longlat";
              } else if (value === "GeodeticCRS") {
                if (projjson.coordinate_system && projjson.coordinate_system.subtype === "Cartesian") {
                  result.projName = "geocent";
                } else {
                  result.projName = "longlat";
                }
              } else if (value === "ProjectedCRS" && projjson.conversion && projjson.conversion.method) {
                result.projName = projjson.conversion.method.name;
              }
              break;
            case "datum":
            case "datum_ensemble":
              if (value.ellipsoid) {
                result.ellps = value.ellipsoid.name;
                calculateEllipsoid(value, result);
              }
              if (value.prime_meridian) {
                result.from_greenwich = toRadians(value.prime_meridian.longitude);
              }
              break;
            case "ellipsoid":
              result.ellps = value.name;
              calculateEllipsoid(value, result);
              break;
            case "prime_meridian":
              result.long0 = toRadians(value.longitude || 0);
              break;
            case "coordinate_system":
              if (value.axis) {
                const directionMap = {
                  "east": "e",
                  "north": "n",
                  "west": "w",
                  "south": "s",
                  "up": "u",
                  "down": "d",
                  "geocentricx": "e",
                  "geocentricy": "n",
                  "geocentricz": "u"
                };
                const mapped = value.axis.map((axis) => directionMap[axis.direction.toLowerCase()]);
                if (mapped.every(Boolean)) {
                  result.axis = mapped.join("");
                  if (result.axis.length === 2) {
                    result.axis += "u";
                  }
                }
                if (value.unit) {
                  const { units: units2, to_meter } = processUnit(value.unit);
                  result.units = units2;
                  result.to_meter = to_meter;
                } else if (value.axis[0] && value.axis[0].unit) {
                  const { units: units2, to_meter } = processUnit(value.axis[0].unit);
                  result.units = units2;
                  result.to_meter = to_meter;
                }
              }
              break;
            case "id":
              if (value.authority && value.code) {
                result.title = value.authority + ":" + value.code;
              }
              break;
            case "conversion":
              if (value.method && value.method.name) {
                result.projName = value.method.name;
              }
              if (value.parameters) {
                value.parameters.forEach((param) => {
                  const paramName = param.name.toLowerCase().replace(/\s+/g, "_");
                  const paramValue = param.value;
                  if (param.unit && param.unit.conversion_factor) {
                    result[paramName] = paramValue * param.unit.conversion_factor;
                  } else if (param.unit === "degree") {
                    result[paramName] = paramValue * Math.PI / 180;
                  } else {
                    result[paramName] = paramValue;
                  }
                });
              }
              break;
            case "unit":
              if (value.name) {
                result.units = value.name.toLowerCase();
                if (result.units === "metre") {
                  result.units = "meter";
                }
              }
              if (value.conversion_factor) {
                result.to_meter = value.conversion_factor;
              }
              break;
            case "base_crs":
              transformPROJJSON(value, result);
              result.datumCode = value.id ? value.id.authority + "_" + value.id.code : value.name;
              break;
          }
        });
        if (!result.datumCode && (projjson.type === "GeographicCRS" || projjson.type === "GeodeticCRS") && projjson.id) {
          result.datumCode = projjson.id.authority + "_" + projjson.id.code;
        }
        if (result.latitude_of_false_origin !== void 0) {
          result.lat0 = result.latitude_of_false_origin;
        }
        if (result.longitude_of_false_origin !== void 0) {
          result.long0 = result.longitude_of_false_origin;
        }
        if (result.latitude_of_standard_parallel !== void 0) {
          result.lat0 = result.latitude_of_standard_parallel;
          result.lat1 = result.latitude_of_standard_parallel;
        }
        if (result.latitude_of_1st_standard_parallel !== void 0) {
          result.lat1 = result.latitude_of_1st_standard_parallel;
        }
        if (result.latitude_of_2nd_standard_parallel !== void 0) {
          result.lat2 = result.latitude_of_2nd_standard_parallel;
        }
        if (result.latitude_of_projection_centre !== void 0) {
          result.lat0 = result.latitude_of_projection_centre;
        }
        if (result.longitude_of_projection_centre !== void 0) {
          result.longc = result.longitude_of_projection_centre;
        }
        if (result.easting_at_false_origin !== void 0) {
          result.x0 = result.easting_at_false_origin;
        }
        if (result.northing_at_false_origin !== void 0) {
          result.y0 = result.northing_at_false_origin;
        }
        if (result.latitude_of_natural_origin !== void 0) {
          result.lat0 = result.latitude_of_natural_origin;
        }
        if (result.longitude_of_natural_origin !== void 0) {
          result.long0 = result.longitude_of_natural_origin;
        }
        if (result.longitude_of_origin !== void 0) {
          result.long0 = result.longitude_of_origin;
        }
        if (result.false_easting !== void 0) {
          result.x0 = result.false_easting;
        }
        if (result.easting_at_projection_centre) {
          result.x0 = result.easting_at_projection_centre;
        }
        if (result.false_northing !== void 0) {
          result.y0 = result.false_northing;
        }
        if (result.northing_at_projection_centre) {
          result.y0 = result.northing_at_projection_centre;
        }
        if (result.projection_plane_origin_height !== void 0) {
          result.h = result.projection_plane_origin_height;
        }
        if (result.satellite_height !== void 0) {
          result.h = result.satellite_height;
        }
        if (result.viewpoint_height !== void 0) {
          result.h = result.viewpoint_height;
        }
        if (result.standard_parallel_1 !== void 0) {
          result.lat1 = result.standard_parallel_1;
        }
        if (result.standard_parallel_2 !== void 0) {
          result.lat2 = result.standard_parallel_2;
        }
        if (result.scale_factor_at_natural_origin !== void 0) {
          result.k0 = result.scale_factor_at_natural_origin;
        }
        if (result.scale_factor_at_projection_centre !== void 0) {
          result.k0 = result.scale_factor_at_projection_centre;
        }
        if (result.scale_factor_on_pseudo_standard_parallel !== void 0) {
          result.k0 = result.scale_factor_on_pseudo_standard_parallel;
        }
        if (result.azimuth !== void 0) {
          result.alpha = result.azimuth;
        }
        if (result.azimuth_at_projection_centre !== void 0) {
          result.alpha = result.azimuth_at_projection_centre;
        }
        if (result.angle_from_rectified_to_skew_grid) {
          result.rectified_grid_angle = result.angle_from_rectified_to_skew_grid;
        }
        if (result.long0 === void 0 && result.central_meridian !== void 0) {
          result.long0 = result.central_meridian;
        }
        if (result.lat0 === void 0 && result.latitude_of_origin !== void 0) {
          result.lat0 = result.latitude_of_origin;
        }
        if (result.lat0 === void 0 && result.latitude_of_center !== void 0) {
          result.lat0 = result.latitude_of_center;
        }
        if (result.longc === void 0 && result.longitude_of_center !== void 0) {
          result.longc = result.longitude_of_center;
        }
        if (result.k0 === void 0 && result.scale_factor !== void 0) {
          result.k0 = result.scale_factor;
        }
        applyProjectionDefaults(result);
        return result;
      }
      var knownTypes = [
        "PROJECTEDCRS",
        "PROJCRS",
        "GEOGCS",
        "GEOCCS",
        "PROJCS",
        "LOCAL_CS",
        "GEODCRS",
        "GEODETICCRS",
        "GEODETICDATUM",
        "ENGCRS",
        "ENGINEERINGCRS"
      ];
      var projectionProperties = [
        "projName",
        "axis",
        "units",
        "to_meter",
        "datumCode",
        "datum_params",
        "nadgrids",
        "ellps",
        "from_greenwich",
        "a",
        "rf",
        "sphere",
        "k0",
        "x0",
        "y0",
        "long0",
        "longc",
        "lat0",
        "lat1",
        "lat2",
        "lat_ts",
        "alpha",
        "rectified_grid_angle"
      ];
      function rename(obj, params2) {
        var outName = params2[0];
        var inName = params2[1];
        if (!(outName in obj) && inName in obj) {
          obj[outName] = obj[inName];
          if (params2.length === 3) {
            obj[outName] = params2[2](obj[outName]);
          }
        }
      }
      function cleanWKT(wkt2) {
        var keys2 = Object.keys(wkt2);
        for (var i2 = 0, ii = keys2.length; i2 < ii; ++i2) {
          var key2 = keys2[i2];
          if (knownTypes.indexOf(key2) !== -1) {
            setPropertiesFromWkt(wkt2[key2]);
          }
          if (typeof wkt2[key2] === "object") {
            cleanWKT(wkt2[key2]);
          }
        }
      }
      function setPropertiesFromWkt(wkt2) {
        if (wkt2.AUTHORITY) {
          var authority = Object.keys(wkt2.AUTHORITY)[0];
          if (authority && authority in wkt2.AUTHORITY) {
            wkt2.title = authority + ":" + wkt2.AUTHORITY[authority];
          }
        }
        if (wkt2.type === "GEOGCS") {
          wkt2.projName = "longlat";
        } else if (wkt2.type === "LOCAL_CS") {
          wkt2.projName = "identity";
          wkt2.local = true;
        } else {
          if (typeof wkt2.PROJECTION === "object") {
            wkt2.projName = Object.keys(wkt2.PROJECTION)[0];
          } else {
            wkt2.projName = wkt2.PROJECTION;
          }
        }
        if (wkt2.AXIS) {
          var axisOrder = "";
          for (var i2 = 0, ii = wkt2.AXIS.length; i2 < ii; ++i2) {
            var axis = [wkt2.AXIS[i2][0].toLowerCase(), wkt2.AXIS[i2][1].toLowerCase()];
            if (axis[0].indexOf("north") !== -1 || (axis[0] === "y" || axis[0] === "lat") && axis[1] === "north") {
              axisOrder += "n";
            } else if (axis[0].indexOf("south") !== -1 || (axis[0] === "y" || axis[0] === "lat") && axis[1] === "south") {
              axisOrder += "s";
            } else if (axis[0].indexOf("east") !== -1 || (axis[0] === "x" || axis[0] === "lon") && axis[1] === "east") {
              axisOrder += "e";
            } else if (axis[0].indexOf("west") !== -1 || (axis[0] === "x" || axis[0] === "lon") && axis[1] === "west") {
              axisOrder += "w";
            }
          }
          if (axisOrder.length === 2) {
            axisOrder += "u";
          }
          if (axisOrder.length === 3) {
            wkt2.axis = axisOrder;
          }
        }
        if (wkt2.UNIT) {
          wkt2.units = wkt2.UNIT.name.toLowerCase();
          if (wkt2.units === "metre") {
            wkt2.units = "meter";
          }
          if (wkt2.UNIT.convert) {
            if (wkt2.type === "GEOGCS") {
              if (wkt2.DATUM && wkt2.DATUM.SPHEROID) {
                wkt2.to_meter = wkt2.UNIT.convert * wkt2.DATUM.SPHEROID.a;
              }
            } else {
              wkt2.to_meter = wkt2.UNIT.convert;
            }
          }
        }
        var geogcs = wkt2.GEOGCS;
        if (wkt2.type === "GEOGCS") {
          geogcs = wkt2;
        }
        if (geogcs) {
          if (geogcs.PRIMEM && geogcs.PRIMEM.convert) {
            wkt2.from_greenwich = d2r(geogcs.PRIMEM.convert);
          }
          if (geogcs.DATUM) {
            wkt2.datumCode = geogcs.DATUM.name.toLowerCase();
          } else {
            wkt2.datumCode = geogcs.name.toLowerCase();
          }
          if (wkt2.datumCode.slice(0, 2) === "d_") {
            wkt2.datumCode = wkt2.datumCode.slice(2);
          }
          if (wkt2.datumCode === "new_zealand_1949") {
            wkt2.datumCode = "nzgd49";
          }
          if (wkt2.datumCode === "wgs_1984" || wkt2.datumCode === "world_geodetic_system_1984") {
            if (wkt2.PROJECTION === "Mercator_Auxiliary_Sphere") {
              wkt2.sphere = true;
            }
            wkt2.datumCode = "wgs84";
          }
          if (wkt2.datumCode === "belge_1972") {
            wkt2.datumCode = "rnb72";
          }
          if (geogcs.DATUM && geogcs.DATUM.SPHEROID) {
            wkt2.ellps = geogcs.DATUM.SPHEROID.name.replace("_19", "").replace(/[Cc]larke\_18/, "clrk");
            if (wkt2.ellps.toLowerCase().slice(0, 13) === "international") {
              wkt2.ellps = "intl";
            }
            wkt2.a = geogcs.DATUM.SPHEROID.a;
            wkt2.rf = parseFloat(geogcs.DATUM.SPHEROID.rf);
          }
          if (geogcs.DATUM && geogcs.DATUM.TOWGS84) {
            wkt2.datum_params = geogcs.DATUM.TOWGS84;
          }
          if (~wkt2.datumCode.indexOf("osgb_1936")) {
            wkt2.datumCode = "osgb36";
          }
          if (~wkt2.datumCode.indexOf("osni_1952")) {
            wkt2.datumCode = "osni52";
          }
          if (~wkt2.datumCode.indexOf("tm65") || ~wkt2.datumCode.indexOf("geodetic_datum_of_1965")) {
            wkt2.datumCode = "ire65";
          }
          if (wkt2.datumCode === "ch1903+") {
            wkt2.datumCode = "ch1903";
          }
          if (~wkt2.datumCode.indexOf("israel")) {
            wkt2.datumCode = "isr93";
          }
        }
        if (wkt2.b && !isFinite(wkt2.b)) {
          wkt2.b = wkt2.a;
        }
        var angularUnit = geogcs && geogcs.UNIT && geogcs.UNIT.convert;
        var toRadians2 = angularUnit && Math.abs(angularUnit / d2r(1) - 1) > 1e-9 ? function(input) {
          return input * angularUnit;
        } : d2r;
        if (wkt2.rectified_grid_angle) {
          wkt2.rectified_grid_angle = toRadians2(wkt2.rectified_grid_angle);
        }
        function toMeter(input) {
          var ratio = wkt2.to_meter || 1;
          return input * ratio;
        }
        var renamer = function(a) {
          return rename(wkt2, a);
        };
        var list = [
          ["standard_parallel_1", "Standard_Parallel_1"],
          ["standard_parallel_1", "Latitude of 1st standard parallel"],
          ["standard_parallel_2", "Standard_Parallel_2"],
          ["standard_parallel_2", "Latitude of 2nd standard parallel"],
          ["false_easting", "False_Easting"],
          ["false_easting", "False easting"],
          ["false-easting", "Easting at false origin"],
          ["false_northing", "False_Northing"],
          ["false_northing", "False northing"],
          ["false_northing", "Northing at false origin"],
          ["central_meridian", "Central_Meridian"],
          ["central_meridian", "Longitude of natural origin"],
          ["central_meridian", "Longitude of false origin"],
          ["latitude_of_origin", "Latitude_Of_Origin"],
          ["latitude_of_origin", "Central_Parallel"],
          ["latitude_of_origin", "Latitude of natural origin"],
          ["latitude_of_origin", "Latitude of false origin"],
          ["scale_factor", "Scale_Factor"],
          ["k0", "scale_factor"],
          ["latitude_of_center", "Latitude_Of_Center"],
          ["latitude_of_center", "Latitude_of_center"],
          ["lat0", "latitude_of_center", toRadians2],
          ["longitude_of_center", "Longitude_Of_Center"],
          ["longitude_of_center", "Longitude_of_center"],
          ["longc", "longitude_of_center", toRadians2],
          ["x0", "false_easting", toMeter],
          ["y0", "false_northing", toMeter],
          ["long0", "central_meridian", toRadians2],
          ["lat0", "latitude_of_origin", toRadians2],
          ["lat1", "standard_parallel_1", toRadians2],
          ["lat2", "standard_parallel_2", toRadians2],
          ["h", "Height", toMeter],
          ["azimuth", "Azimuth"],
          ["alpha", "azimuth", toRadians2],
          ["srsCode", "name"]
        ];
        list.forEach(renamer);
        if (!isEquidistantCylindrical(wkt2.projName)) {
          renamer(["lat0", "standard_parallel_1", toRadians2]);
        }
        applyProjectionDefaults(wkt2);
      }
      function wkt(wkt2) {
        if (typeof wkt2 === "object") {
          return transformPROJJSON(wkt2);
        }
        const version = detectWKTVersion(wkt2);
        var lisp = parseString(wkt2);
        if (version === "WKT2") {
          const projjson = buildPROJJSON(lisp);
          return transformPROJJSON(projjson);
        }
        var type = lisp[0];
        var obj = {};
        sExpr(lisp, obj);
        cleanWKT(obj);
        var result = obj[type];
        if (type === "COMPD_CS") {
          var horizontal = result.PROJCS || result.GEOGCS;
          if (horizontal) {
            projectionProperties.forEach(function(key2) {
              if (key2 in horizontal) {
                result[key2] = horizontal[key2];
              }
            });
          }
        }
        return result;
      }
      function defs(name) {
        var that = this;
        if (arguments.length === 2) {
          var def = arguments[1];
          if (typeof def === "string") {
            if (def.charAt(0) === "+") {
              defs[
                /** @type {string} */
                name
              ] = projStr(arguments[1]);
            } else {
              defs[
                /** @type {string} */
                name
              ] = wkt(arguments[1]);
            }
          } else if (def && typeof def === "object" && !("projName" in def)) {
            defs[
              /** @type {string} */
              name
            ] = wkt(arguments[1]);
          } else {
            defs[
              /** @type {string} */
              name
            ] = def;
            if (!def) {
              delete defs[
                /** @type {string} */
                name
              ];
            }
          }
        } else if (arguments.length === 1) {
          if (Array.isArray(name)) {
            return name.map(function(v2) {
              if (Array.isArray(v2)) {
                return defs.apply(that, v2);
              } else {
                return defs(v2);
              }
            });
          } else if (typeof name === "string") {
            if (name in defs) {
              return defs[name];
            }
          } else if ("EPSG" in name) {
            defs["EPSG:" + name.EPSG] = name;
          } else if ("ESRI" in name) {
            defs["ESRI:" + name.ESRI] = name;
          } else if ("IAU2000" in name) {
            defs["IAU2000:" + name.IAU2000] = name;
          } else {
            console.log(name);
          }
          return;
        }
      }
      globals(defs);
      function testObj(code) {
        return typeof code === "string";
      }
      function testDef(code) {
        return code in defs;
      }
      function testWKT(code) {
        return code.indexOf("+") !== 0 && (code.indexOf("[") !== -1 || code.indexOf("(") !== -1) || typeof code === "object" && !("srsCode" in code);
      }
      var codes = ["3857", "900913", "3785", "102113"];
      function checkMercator(item) {
        if (item.title) {
          return item.title.toLowerCase().indexOf("epsg:") === 0 && codes.indexOf(item.title.substr(5)) > -1;
        }
        var auth = match(item, "authority");
        if (!auth) {
          return;
        }
        var code = match(auth, "epsg");
        return code && codes.indexOf(code) > -1;
      }
      function checkProjStr(item) {
        var ext = match(item, "extension");
        if (!ext) {
          return;
        }
        return match(ext, "proj4");
      }
      function testProj(code) {
        return code[0] === "+";
      }
      function parse(code) {
        let out;
        if (testObj(code)) {
          if (testDef(code)) {
            out = defs[code];
          } else if (testWKT(code)) {
            out = wkt(code);
            var maybeProjStr = checkProjStr(out);
            if (maybeProjStr) {
              out = projStr(maybeProjStr);
            }
          } else if (testProj(code)) {
            out = projStr(code);
          }
        } else if (!("projName" in code)) {
          out = wkt(code);
        } else {
          out = code;
        }
        return out && checkMercator(out) ? defs["EPSG:3857"] : out;
      }
      function extend(destination, source) {
        destination = destination || {};
        var value, property;
        if (!source) {
          return destination;
        }
        for (property in source) {
          value = source[property];
          if (value !== void 0) {
            destination[property] = value;
          }
        }
        return destination;
      }
      function msfnz(eccent, sinphi, cosphi) {
        var con = eccent * sinphi;
        return cosphi / Math.sqrt(1 - con * con);
      }
      function sign(x) {
        return x < 0 ? -1 : 1;
      }
      function adjust_lon(x, skipAdjust) {
        if (skipAdjust) {
          return x;
        }
        return Math.abs(x) <= SPI ? x : x - sign(x) * TWO_PI;
      }
      function tsfnz(eccent, phi, sinphi) {
        var con = eccent * sinphi;
        var com = 0.5 * eccent;
        con = Math.pow((1 - con) / (1 + con), com);
        return Math.tan(0.5 * (HALF_PI - phi)) / con;
      }
      function phi2z(eccent, ts) {
        var eccnth = 0.5 * eccent;
        var con, dphi;
        var phi = HALF_PI - 2 * Math.atan(ts);
        for (var i2 = 0; i2 <= 15; i2++) {
          con = eccent * Math.sin(phi);
          dphi = HALF_PI - 2 * Math.atan(ts * Math.pow((1 - con) / (1 + con), eccnth)) - phi;
          phi += dphi;
          if (Math.abs(dphi) <= 1e-10) {
            return phi;
          }
        }
        return -9999;
      }
      function init$C() {
        var con = this.b / this.a;
        this.es = 1 - con * con;
        this.e = Math.sqrt(this.es);
        if (this.lat_ts) {
          if (this.sphere) {
            this.k0 = Math.cos(this.lat_ts);
          } else {
            this.k0 = msfnz(this.e, Math.sin(this.lat_ts), Math.cos(this.lat_ts));
          }
        } else {
          if (!this.k0) {
            if (this.k) {
              this.k0 = this.k;
            } else {
              this.k0 = 1;
            }
          }
        }
      }
      function forward$z(p2) {
        var lon = p2.x;
        var lat = p2.y;
        if (lat * R2D > 90 && lat * R2D < -90 && lon * R2D > 180 && lon * R2D < -180) {
          return null;
        }
        var x, y;
        if (Math.abs(Math.abs(lat) - HALF_PI) <= EPSLN) {
          return null;
        } else {
          if (this.sphere) {
            x = this.x0 + this.a * this.k0 * adjust_lon(lon - this.long0, this.over);
            y = this.y0 + this.a * this.k0 * Math.log(Math.tan(FORTPI + 0.5 * lat));
          } else {
            var sinphi = Math.sin(lat);
            var ts = tsfnz(this.e, lat, sinphi);
            x = this.x0 + this.a * this.k0 * adjust_lon(lon - this.long0, this.over);
            y = this.y0 - this.a * this.k0 * Math.log(ts);
          }
          p2.x = x;
          p2.y = y;
          return p2;
        }
      }
      function inverse$z(p2) {
        var x = p2.x - this.x0;
        var y = p2.y - this.y0;
        var lon, lat;
        if (this.sphere) {
          lat = HALF_PI - 2 * Math.atan(Math.exp(-y / (this.a * this.k0)));
        } else {
          var ts = Math.exp(-y / (this.a * this.k0));
          lat = phi2z(this.e, ts);
          if (lat === -9999) {
            return null;
          }
        }
        lon = adjust_lon(this.long0 + x / (this.a * this.k0), this.over);
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$C = ["Mercator", "Popular Visualisation Pseudo Mercator", "Mercator_1SP", "Mercator_Auxiliary_Sphere", "Mercator_Variant_A", "merc"];
      var merc = {
        init: init$C,
        forward: forward$z,
        inverse: inverse$z,
        names: names$C
      };
      function init$B() {
      }
      function identity(pt) {
        return pt;
      }
      var names$B = ["longlat", "identity", "lonlat", "latlon", "latlong"];
      var longlat = {
        init: init$B,
        forward: identity,
        inverse: identity,
        names: names$B
      };
      var projs = [merc, longlat];
      var names$A = {};
      var projStore = [];
      function add(proj, i2) {
        var len = projStore.length;
        if (!proj.names) {
          console.log(i2);
          return true;
        }
        projStore[len] = proj;
        proj.names.forEach(function(n) {
          names$A[n.toLowerCase()] = len;
        });
        return this;
      }
      function getNormalizedProjName(n) {
        return n.replace(/[-\(\)\s]+/g, " ").trim().replace(/ /g, "_");
      }
      function get(name) {
        if (!name) {
          return false;
        }
        var n = name.toLowerCase();
        if (typeof names$A[n] !== "undefined" && projStore[names$A[n]]) {
          return projStore[names$A[n]];
        }
        n = getNormalizedProjName(n);
        if (n in names$A && projStore[names$A[n]]) {
          return projStore[names$A[n]];
        }
      }
      function start() {
        projs.forEach(add);
      }
      var projections = {
        start,
        add,
        get
      };
      var ellipsoids = {
        MERIT: {
          a: 6378137,
          rf: 298.257,
          ellipseName: "MERIT 1983"
        },
        SGS85: {
          a: 6378136,
          rf: 298.257,
          ellipseName: "Soviet Geodetic System 85"
        },
        GRS80: {
          a: 6378137,
          rf: 298.257222101,
          ellipseName: "GRS 1980(IUGG, 1980)"
        },
        IAU76: {
          a: 6378140,
          rf: 298.257,
          ellipseName: "IAU 1976"
        },
        airy: {
          a: 6377563396e-3,
          b: 635625691e-2,
          ellipseName: "Airy 1830"
        },
        "APL4.9": {
          a: 6378137,
          rf: 298.25,
          ellipseName: "Appl. Physics. 1965"
        },
        NWL9D: {
          a: 6378145,
          rf: 298.25,
          ellipseName: "Naval Weapons Lab., 1965"
        },
        mod_airy: {
          a: 6377340189e-3,
          b: 6356034446e-3,
          ellipseName: "Modified Airy"
        },
        andrae: {
          a: 637710443e-2,
          rf: 300,
          ellipseName: "Andrae 1876 (Den., Iclnd.)"
        },
        danish: {
          a: 63770192563e-4,
          rf: 300,
          ellipseName: "Andrae 1876 (Denmark, Iceland)"
        },
        aust_SA: {
          a: 6378160,
          rf: 298.25,
          ellipseName: "Australian Natl & S. Amer. 1969"
        },
        GRS67: {
          a: 6378160,
          rf: 298.247167427,
          ellipseName: "GRS 67(IUGG 1967)"
        },
        GSK2011: {
          a: 63781365e-1,
          rf: 298.2564151,
          ellipseName: "GSK-2011"
        },
        bessel: {
          a: 6377397155e-3,
          rf: 299.1528128,
          ellipseName: "Bessel 1841"
        },
        bess_nam: {
          a: 6377483865e-3,
          rf: 299.1528128,
          ellipseName: "Bessel 1841 (Namibia)"
        },
        clrk66: {
          a: 63782064e-1,
          b: 63565838e-1,
          ellipseName: "Clarke 1866"
        },
        clrk80: {
          a: 6378249145e-3,
          rf: 293.4663,
          ellipseName: "Clarke 1880 mod."
        },
        clrk80ign: {
          a: 63782492e-1,
          b: 6356515,
          rf: 293.4660213,
          ellipseName: "Clarke 1880 (IGN)"
        },
        clrk58: {
          a: 6378293645208759e-9,
          rf: 294.2606763692654,
          ellipseName: "Clarke 1858"
        },
        CPM: {
          a: 63757387e-1,
          rf: 334.29,
          ellipseName: "Comm. des Poids et Mesures 1799"
        },
        delmbr: {
          a: 6376428,
          rf: 311.5,
          ellipseName: "Delambre 1810 (Belgium)"
        },
        engelis: {
          a: 637813605e-2,
          rf: 298.2566,
          ellipseName: "Engelis 1985"
        },
        evrst30: {
          a: 6377276345e-3,
          rf: 300.8017,
          ellipseName: "Everest 1830"
        },
        evrst48: {
          a: 6377304063e-3,
          rf: 300.8017,
          ellipseName: "Everest 1948"
        },
        evrst56: {
          a: 6377301243e-3,
          rf: 300.8017,
          ellipseName: "Everest 1956"
        },
        evrst69: {
          a: 6377295664e-3,
          rf: 300.8017,
          ellipseName: "Everest 1969"
        },
        evrstSS: {
          a: 6377298556e-3,
          rf: 300.8017,
          ellipseName: "Everest (Sabah & Sarawak)"
        },
        fschr60: {
          a: 6378166,
          rf: 298.3,
          ellipseName: "Fischer (Mercury Datum) 1960"
        },
        fschr60m: {
          a: 6378155,
          rf: 298.3,
          ellipseName: "Fischer 1960"
        },
        fschr68: {
          a: 6378150,
          rf: 298.3,
          ellipseName: "Fischer 1968"
        },
        helmert: {
          a: 6378200,
          rf: 298.3,
          ellipseName: "Helmert 1906"
        },
        hough: {
          a: 6378270,
          rf: 297,
          ellipseName: "Hough"
        },
        intl: {
          a: 6378388,
          rf: 297,
          ellipseName: "International 1909 (Hayford)"
        },
        kaula: {
          a: 6378163,
          rf: 298.24,
          ellipseName: "Kaula 1961"
        },
        lerch: {
          a: 6378139,
          rf: 298.257,
          ellipseName: "Lerch 1979"
        },
        mprts: {
          a: 6397300,
          rf: 191,
          ellipseName: "Maupertius 1738"
        },
        new_intl: {
          a: 63781575e-1,
          b: 63567722e-1,
          ellipseName: "New International 1967"
        },
        plessis: {
          a: 6376523,
          b: 6355863,
          ellipseName: "Plessis 1817 (France)"
        },
        PZ90: {
          a: 6378136,
          rf: 298.25784,
          ellipseName: "PZ-90"
        },
        krass: {
          a: 6378245,
          rf: 298.3,
          ellipseName: "Krassovsky, 1942"
        },
        SEasia: {
          a: 6378155,
          b: 63567733205e-4,
          ellipseName: "Southeast Asia"
        },
        walbeck: {
          a: 6376896,
          b: 63558348467e-4,
          ellipseName: "Walbeck"
        },
        WGS60: {
          a: 6378165,
          rf: 298.3,
          ellipseName: "WGS 60"
        },
        WGS66: {
          a: 6378145,
          rf: 298.25,
          ellipseName: "WGS 66"
        },
        WGS72: {
          a: 6378135,
          rf: 298.26,
          ellipseName: "WGS 72"
        },
        WGS84: {
          a: 6378137,
          rf: 298.257223563,
          ellipseName: "WGS 84"
        },
        sphere: {
          a: 6370997,
          b: 6370997,
          ellipseName: "Normal Sphere (r=6370997)"
        }
      };
      const WGS84 = ellipsoids.WGS84;
      function eccentricity(a, b, rf, R_A) {
        var a2 = a * a;
        var b2 = b * b;
        var es = (a2 - b2) / a2;
        var e = 0;
        if (R_A) {
          a *= 1 - es * (SIXTH + es * (RA4 + es * RA6));
          a2 = a * a;
          es = 0;
        } else {
          e = Math.sqrt(es);
        }
        var ep2 = (a2 - b2) / b2;
        return {
          es,
          e,
          ep2
        };
      }
      function sphere(a, b, rf, ellps, sphere2) {
        if (!a) {
          var ellipse = match(ellipsoids, ellps);
          if (!ellipse) {
            ellipse = WGS84;
          }
          a = ellipse.a;
          b = ellipse.b;
          rf = ellipse.rf;
        }
        if (rf && !b) {
          b = (1 - 1 / rf) * a;
        }
        if (rf === 0 || Math.abs(a - b) < EPSLN) {
          sphere2 = true;
          b = a;
        }
        return {
          a,
          b,
          rf,
          sphere: sphere2
        };
      }
      var datums = {
        wgs84: {
          towgs84: "0,0,0",
          ellipse: "WGS84",
          datumName: "WGS84"
        },
        ch1903: {
          towgs84: "674.374,15.056,405.346",
          ellipse: "bessel",
          datumName: "swiss"
        },
        ggrs87: {
          towgs84: "-199.87,74.79,246.62",
          ellipse: "GRS80",
          datumName: "Greek_Geodetic_Reference_System_1987"
        },
        nad83: {
          towgs84: "0,0,0",
          ellipse: "GRS80",
          datumName: "North_American_Datum_1983"
        },
        nad27: {
          nadgrids: "@conus,@alaska,@ntv2_0.gsb,@ntv1_can.dat",
          ellipse: "clrk66",
          datumName: "North_American_Datum_1927"
        },
        potsdam: {
          towgs84: "598.1,73.7,418.2,0.202,0.045,-2.455,6.7",
          ellipse: "bessel",
          datumName: "Potsdam Rauenberg 1950 DHDN"
        },
        carthage: {
          towgs84: "-263.0,6.0,431.0",
          ellipse: "clrk80ign",
          datumName: "Carthage 1934 Tunisia"
        },
        hermannskogel: {
          towgs84: "577.326,90.129,463.919,5.137,1.474,5.297,2.4232",
          ellipse: "bessel",
          datumName: "Hermannskogel"
        },
        mgi: {
          towgs84: "577.326,90.129,463.919,5.137,1.474,5.297,2.4232",
          ellipse: "bessel",
          datumName: "Militar-Geographische Institut"
        },
        osni52: {
          towgs84: "482.530,-130.596,564.557,-1.042,-0.214,-0.631,8.15",
          ellipse: "airy",
          datumName: "Irish National"
        },
        ire65: {
          towgs84: "482.530,-130.596,564.557,-1.042,-0.214,-0.631,8.15",
          ellipse: "mod_airy",
          datumName: "Ireland 1965"
        },
        rassadiran: {
          towgs84: "-133.63,-157.5,-158.62",
          ellipse: "intl",
          datumName: "Rassadiran"
        },
        nzgd49: {
          towgs84: "59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993",
          ellipse: "intl",
          datumName: "New Zealand Geodetic Datum 1949"
        },
        osgb36: {
          towgs84: "446.448,-125.157,542.060,0.1502,0.2470,0.8421,-20.4894",
          ellipse: "airy",
          datumName: "Ordnance Survey of Great Britain 1936"
        },
        s_jtsk: {
          towgs84: "589,76,480",
          ellipse: "bessel",
          datumName: "S-JTSK (Ferro)"
        },
        beduaram: {
          towgs84: "-106,-87,188",
          ellipse: "clrk80",
          datumName: "Beduaram"
        },
        gunung_segara: {
          towgs84: "-403,684,41",
          ellipse: "bessel",
          datumName: "Gunung Segara Jakarta"
        },
        rnb72: {
          towgs84: "106.869,-52.2978,103.724,-0.33657,0.456955,-1.84218,1",
          ellipse: "intl",
          datumName: "Reseau National Belge 1972"
        },
        amersfoort: {
          towgs84: "565.7381,50.4018,465.2904,-0.395026,0.330772,-1.876073,4.07244",
          ellipse: "bessel",
          datumName: "Amersfoort"
        }
      };
      var towgs84s = {
        "213.11,9.37,-74.95": "EPSG_5451",
        "-192.986,13.673,-39.309,-0.4099,-2.9332,2.6881,0.43": "IGNF_LURESG IGNF_LUREF IGNF_LURES IGNF_LUXGEO",
        "-119.4248,-303.65872,-11.00061,1.164298,0.174458,1.096259,3.657065": "EPSG_4614",
        "-499,-249,314": "EPSG_4615",
        "-76.822,257.457,-12.817,2.136,-0.033,-2.392,-0.031": "ESRI_37241",
        "-440.296,58.548,296.265,1.128,10.202,4.559,-0.438": "ESRI_37249",
        "-511.151,-181.269,139.609,1.05,2.703,1.798,3.071": "ESRI_37245",
        "24.9,-126.4,-93.2,-0.063,-0.247,-0.041,1.01": "EPSG_4178",
        "-472.29,-5.63,-304.12,0.4362,-0.8374,0.2563,1.8984": "EPSG_4622",
        "126.93,547.94,130.41,-2.7867,5.1612,-0.8584,13.8227": "EPSG_4625 IGNF_MART38 IGNF_MART38G IGNF_MART38GEO IGNF_MARTFD IGNF_MARTFDG",
        "0.023,0.036,-0.068,0.00176,0.00912,-0.01136,0.00439": "EPSG_5252 EPSG_5250 EPSG_5251",
        "597.1,71.4,412.1,0.894,0.068,-1.563,7.58": "EPSG_4314",
        "-178.3,-316.7,-131.5,5.278,6.077,10.979,19.166": "EPSG_4282",
        "-83.11,-97.38,-117.22,0.005693,-0.044698,0.044285,0.1218": "EPSG_4231",
        "-239.749,88.181,30.488,0.263,0.082,1.211,2.229": "EPSG_4274",
        "-180.624,-225.516,173.919,-0.81,-1.898,8.336,16.71006": "EPSG_4134",
        "18.38,192.45,96.82,0.056,-0.142,-0.2,-0.0013": "EPSG_4254",
        "-194.513,-63.978,-25.759,-3.4027,3.756,-3.352,-0.9175": "EPSG_4159",
        "0.072,-0.507,-0.245,0.0183,-0.0003,0.007,-0.0093": "EPSG_4687 EPSG_4998 EPSG_4999",
        "-83.58,-397.54,458.78,-17.595,-2.847,4.256,3.225": "EPSG_4227",
        "599.4,72.4,419.2,-0.062,-0.022,-2.723,6.46": "EPSG_4746",
        "612.4,77,440.2,-0.054,0.057,-2.797,2.55": "EPSG_4745",
        "8.846,-4.394,-1.122,-0.00237,-0.146528,0.130428,0.783926": "EPSG_6311 EPSG_6309 EPSG_6310",
        "565.7381,50.4018,465.2904,-0.395026,0.330772,-1.876073,4.07244": "EPSG_4289",
        "-89.5,-93.8,-123.1,0,0,-0.156,1.2": "EPSG_4230",
        "-123.02,-158.95,-168.47": "EPSG_4154",
        "570.8,85.7,462.8,4.998,1.587,5.261,3.56": "EPSG_4156",
        "482.5,-130.6,564.6,-1.042,-0.214,-0.631,8.15": "EPSG_4299 EPSG_4300 EPSG_4188",
        "33.4,-146.6,-76.3,-0.359,-0.053,0.844,-0.84": "EPSG_4179",
        "-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747": "EPSG_4313",
        "163.511,127.533,-159.789,0,0,0.814,-0.6": "EPSG_4194",
        "105,326,-102.5,0,0,0.814,-0.6": "EPSG_4195",
        "-45,417,-3.5,0,0,0.814,-0.6": "EPSG_4196",
        "-162.619,-276.959,-161.764,0.067753,-2.243648,-1.158828,-1.094246": "EPSG_4611",
        "137.092,131.66,91.475,-1.9436,-11.5993,-4.3321,-7.4824": "EPSG_4633 IGNF_LIFOU56 IGNF_LIFOU56G",
        "-408.809,366.856,-412.987,1.8842,-0.5308,2.1655,-121.0993": "EPSG_4641 IGNF_MARE53 IGNF_MARE53G",
        "-480.26,-438.32,-643.429,16.3119,20.1721,-4.0349,-111.7002": "EPSG_4643",
        "982.6087,552.753,-540.873,6.681627,-31.611492,-19.848161,16.805": "EPSG_4660",
        "97.295,-263.247,310.882,-1.5999,0.8386,3.1409,13.3259": "EPSG_4662",
        "577.88891,165.22205,391.18289,4.9145,-0.94729,-13.05098,7.78664": "EPSG_3906",
        "-209.3622,-87.8162,404.6198,0.0046,3.4784,0.5805,-1.4547": "EPSG_4307",
        "-76.269,-16.683,68.562,-6.275,10.536,-4.286,-13.686": "EPSG_6892",
        "221.597,152.441,176.523,2.403,1.3893,0.884,11.4648": "EPSG_4690",
        "218.769,150.75,176.75,3.5231,2.0037,1.288,10.9817": "EPSG_4691 IGNF_MOOREA87 IGNF_MOOREA87G IGNF_MOOREA87GEO",
        "72.51,345.411,79.241,-1.5862,-0.8826,-0.5495,1.3653": "EPSG_4629",
        "165.804,216.213,180.26,-0.6251,-0.4515,-0.0721,7.4111": "EPSG_4630",
        "217.109,86.452,23.711,0.0183,-0.0003,0.007,-0.0093": "EPSG_4692",
        "0,0,0,-0.008393,0.000749,-0.010276,0": "EPSG_9333 EPSG_9331 EPSG_9332",
        "601.705,84.263,485.227,4.7354,1.3145,5.393,-2.3887": "EPSG_4312 EPSG_9266 EPSG_9267",
        "-96.062,-82.428,-121.753,4.801,0.345,-1.376,1.496": "EPSG_4123",
        "-124.45,183.74,44.64,-0.4384,0.5446,-0.9706,-2.1365": "EPSG_4309",
        "-283.088,-70.693,117.445,-1.157,0.059,-0.652,-4.058": "ESRI_104106",
        "-275.7224,94.7824,340.8944,-8.001,-4.42,-11.821,1": "EPSG_4281",
        "0,0,4.5,0,0,0.554,0.2263": "EPSG_4322 EPSG_4720 EPSG_4984 EPSG_4985",
        "0,0,1.9,0,0,0.814,-0.38": "EPSG_4324 EPSG_4986 EPSG_4987",
        "43.822,-108.842,-119.585,1.455,-0.761,0.737,0.549": "EPSG_4284 ESRI_104135",
        "446.448,-125.157,542.06,0.15,0.247,0.842,-20.489": "EPSG_4277",
        "-282.1,-72.2,120,-1.529,0.145,-0.89,-4.46": "EPSG_4207 EPSG_4803",
        "347.175,1077.618,2623.677,33.9058,-70.6776,9.4013,186.0647": "EPSG_4688",
        "410.793,54.542,80.501,-2.5596,-2.3517,-0.6594,17.3218": "EPSG_4689",
        "278.3,93,474.5,7.889,0.05,-6.61,6.21": "EPSG_4273 EPSG_4817",
        "204.64,834.74,293.8": "EPSG_4240",
        "426.62,142.62,460.09,4.98,4.49,-12.42,-17.1": "ESRI_104131",
        "-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68": "EPSG_4265 EPSG_4806",
        "-111.92,-87.85,114.5,1.875,0.202,0.219,0.032": "EPSG_4263",
        "-689.5937,623.84046,-65.93566,-0.02331,1.17094,-0.80054,5.88536": "EPSG_4298",
        "-253.4392,-148.452,386.5267,0.15605,0.43,-0.1013,-0.0424": "EPSG_4270",
        "-130,110,-13": "EPSG_4229",
        "-55.5,-348,-229.2": "EPSG_4220",
        "12.646,-155.176,-80.863": "EPSG_4214",
        "-345,3,223": "EPSG_4232",
        "-1.977,-13.06,-9.993,0.364,0.254,0.689,-1.037": "EPSG_4238",
        "-170,33,326": "EPSG_4168",
        "198,881,317": "EPSG_4131",
        "-0.9738,1.9453,0.5486,0.027551,0.010049,0.011359,0": "EPSG_4152 EPSG_4956 EPSG_4957",
        "-0.9102,2.0141,0.5602,0.029039,0.010065,0.010101,0": "EPSG_9075 EPSG_9072 EPSG_9073 EPSG_9074 EPSG_9070 EPSG_9071",
        "572.213,85.334,461.94,4.9732,1.529,5.2484,3.5378": "EPSG_5228 ESRI_104696 ESRI_104697 EPSG_5229",
        "485.021,169.465,483.839,7.786342,4.397554,4.102655,0": "EPSG_8351 ESRI_104648",
        "-127.62,-67.24,-47.04,-3.068,4.903,1.578,-1.06": "EPSG_4683 EPSG_4994 EPSG_4995",
        "1.16835,-1.42001,-2.24431,-0.00822,-0.05508,0.01818,0.23388": "EPSG_9294 EPSG_9292 EPSG_9293",
        "31.95,300.99,419.19": "EPSG_4212",
        "-44.183,-0.58,-38.489,2.3867,2.7072,-3.5196,-8.2703": "EPSG_4191",
        "52.684,-71.194,-13.975,-0.312,-0.1063,-0.3729,1.0191": "EPSG_4237",
        "-1.08,-0.27,-0.9,0,0,0.16,-0.12": "EPSG_4740 EPSG_4922 EPSG_4923",
        "419.3836,99.3335,591.3451,0.850389,1.817277,-7.862238,-0.99496": "EPSG_4124",
        "584.9636,107.7175,413.8067,1.1155,0.2824,-3.1384,7.9922": "EPSG_5681 EPSG_5828 EPSG_5830",
        "23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262": "EPSG_4141",
        "-85.645,-273.077,-79.708,2.289,-1.421,2.532,3.194": "EPSG_4204",
        "226.702,-193.337,-35.371,-2.229,-4.391,9.238,0.9798": "EPSG_4319",
        "24.82,-131.21,-82.66,0,0,0.16,-0.12": "EPSG_4200",
        "-82.875,-57.097,-156.768,-2.158,1.524,-0.982,-0.359": "EPSG_4127",
        "674.374,15.056,405.346": "EPSG_4149 EPSG_4150 EPSG_4801",
        "-0.991,1.9072,0.5129,0.02579,0.00965,0.01166,0": "EPSG_4617 EPSG_4954 EPSG_4955",
        "-210.502,-66.902,-48.476,2.094,-15.067,-5.817,0.485": "EPSG_4663",
        "-211.939,137.626,58.3,-0.089,0.251,0.079,0.384": "EPSG_4664",
        "-105.854,165.589,-38.312,-0.003,-0.026,0.024,-0.048": "EPSG_4665",
        "631.392,-66.551,481.442,1.09,-4.445,-4.487,-4.43": "EPSG_4666 ESRI_104105 EPSG_4904",
        "-192.873,-39.382,-111.202,-0.00205,-0.0005,0.00335,0.0188": "EPSG_4756",
        "-179.483,-69.379,-27.584,-7.862,8.163,6.042,-13.925": "EPSG_4723",
        "8.853,-52.644,180.304,-0.393,-2.323,2.96,-24.081": "EPSG_4726",
        "-8.0,160.0,176.0": "EPSG_4267 OGC_CRS27",
        "-0.16959,0.35312,0.51846,0.03385,-0.16325,0.03446,0.03693": "EPSG_5365 EPSG_5363 EPSG_5364",
        "304.5,306.5,-318.1": "EPSG_4218 EPSG_4802",
        "-33.722,153.789,94.959,-8.581,-4.478,4.54,8.95": "EPSG_4242",
        "-292.295,248.758,429.447,4.9971,2.99,6.6906,1.0289": "EPSG_4216",
        "174.05,-25.49,112.57,0,0,0.554,0.2263": "EPSG_4673",
        "-124,-60,154": "EPSG_4202",
        "-117.763,-51.51,139.061,0.292,0.443,0.277,-0.191": "EPSG_4203",
        "595.48,121.69,515.35,4.115,-2.9383,0.853,-3.408": "EPSG_3819",
        "-93.799,-132.737,-219.073,-1.844,0.648,-6.37,-0.169": "EPSG_8694",
        "275.57,676.78,229.6": "EPSG_4145",
        "0.06155,-0.01087,-0.04019,0.039492,0.032722,0.032898,-0.009994": "EPSG_4283 EPSG_4938 EPSG_4939",
        "2.3287,-147.0425,-92.0802,-0.309248,0.324822,0.497299,5.689063": "EPSG_4317",
        "59.47,-5.04,187.44,0.47,-0.1,1.024,-4.5993": "EPSG_4272",
        "-307.7,265.3,-363.5": "EPSG_4248",
        "24,-121,-76": "EPSG_5561 EPSG_5558 EPSG_5560",
        "-0.293,766.95,87.713,0.195704,1.695068,3.473016,-0.039338": "EPSG_5233 ESRI_104693",
        "-86,-98,-119": "ESRI_104130 EPSG_4668",
        "682,-203,480": "ESRI_104102 EPSG_4805",
        "7,-10,-26": "ESRI_37207",
        "-100,-248,259": "EPSG_4675",
        "-89.121,-348.182,260.871": "ESRI_104109",
        "-185.583,-230.096,281.361": "ESRI_104112",
        "25.1,-275.6,222.6": "ESRI_104113",
        "0,12,6": "IGNF_WGS72G IGNF_WGS72 IGNF_WGS72GEO",
        "-168,-60,320": "IGNF_NTFG IGNF_NTF EPSG_4275 EPSG_4807 IGNF_NTFPGRAD IGNF_NTFP",
        "-127,-769,472": "IGNF_EFATE57G EPSG_4714 IGNF_EFATE57 IGNF_EFATE57GEO",
        "324.8,153.6,172.1": "IGNF_PGP50G IGNF_PGP50 IGNF_TERA50 IGNF_TERA50GEO IGNF_TERA50G",
        "94,-948,-1262": "IGNF_REUN47G IGNF_REUN47 IGNF_REUN47GEO IGNF_REUN49 IGNF_REUN49G EPSG_4626",
        "-186,230,110": "IGNF_CSG67G IGNF_CSG67 IGNF_CSG67GEO EPSG_4623",
        "-467,-16,-300": "IGNF_GUAD48G IGNF_GUAD48 IGNF_GUAD48GEO IGNF_GUADANN IGNF_GUADANNG",
        "162,117,154": "IGNF_TAHI51G IGNF_TAHI51 EPSG_4628",
        "65,342,77": "IGNF_TAHAAG IGNF_TAHAA IGNF_TAHAAGEO",
        "84,274,65": "IGNF_NUKU72G IGNF_NUKU72 IGNF_NUKU72GEO",
        "365,194,166": "IGNF_PETRELS72G IGNF_PETRELS72 EPSG_4636",
        "253,-133,-127": "IGNF_WALL78G IGNF_WALL78 IGNF_WALL78GEO",
        "-382,-59,-262": "IGNF_MAYO50G IGNF_MAYO50 IGNF_MAYO50GEO EPSG_4632",
        "-139,-967,436": "IGNF_TANNAG IGNF_TANNA",
        "-13,-348,292": "IGNF_IGN72G EPSG_4642 IGNF_IGN72 IGNF_IGN72GEO IGNF_OUVE72 IGNF_OUVE72G IGNF_OUVEA72 IGNF_OUVEA72G",
        "1118,23,66": "IGNF_ATIGG EPSG_4901 IGNF_ATI IGNF_ATIG",
        "150.57,158.33,118.32": "IGNF_FANGA84G IGNF_FANGA84",
        "202.13,174.6,-15.74": "IGNF_RUSAT84G IGNF_RUSAT84 IGNF_SAT84 IGNF_SAT84G",
        "126.74,300.1,-75.49": "IGNF_KAUE70G IGNF_KAUE70",
        "-10.8,-1.8,12.77": "IGNF_MOP90G IGNF_MOP90 IGNF_TETIA90 IGNF_TETIA90G",
        "338.08,212.58,-296.17": "IGNF_MHPF67G IGNF_MHPF67",
        "160.61,116.05,153.69": "IGNF_TAHI79G IGNF_TAHI79 IGNF_TAHI79GEO",
        "1.5,3.84,4.81": "IGNF_ANAA92G IGNF_ANAA92 IGNF_ANAA92GEO",
        "330.91,-13.92,58.56": "IGNF_MARQUI72G IGNF_MARQUI72",
        "143.6,197.82,74.05": "IGNF_APAT86G IGNF_APAT86 IGNF_TUAM86 IGNF_TUAM86G",
        "237.17,171.61,-77.84": "IGNF_TUBU69G IGNF_TUBU69",
        "11.363,424.148,373.13": "IGNF_STPM50G IGNF_STPM50 IGNF_STPM50GEO EPSG_4638",
        "-208.4058,-109.8777,-2.5764": "EPSG_4754 EPSG_4899 EPSG_4900",
        "372.87,149.23,585.29": "ESRI_104101",
        "0,-0.15,0.68": "EPSG_4693",
        "293.17,726.18,245.36": "EPSG_6207",
        "-133.63,-157.5,-158.62": "EPSG_4153",
        "-241.54,-163.64,396.06": "EPSG_4132",
        "-154.5,150.7,100.4": "EPSG_4221",
        "-80.7,-132.5,41.1": "EPSG_4266",
        "-70.9,-151.8,-41.4": "EPSG_4193",
        "-0.41,0.46,-0.35": "EPSG_5340 EPSG_5341 EPSG_5342",
        "-294.7,-200.1,525.5": "EPSG_4246",
        "-3.2,-5.7,2.8": "EPSG_4318",
        "-199.87,74.79,246.62": "EPSG_4121",
        "-260.1,5.5,432.2": "EPSG_4223 ESRI_37225 EPSG_4816",
        "-0.465,372.095,171.736": "EPSG_4158",
        "-128.16,-282.42,21.93": "EPSG_4285",
        "-404.78,685.68,45.47": "EPSG_4613 EPSG_4820",
        "195.671,332.517,274.607": "EPSG_4607",
        "-381.788,-57.501,-256.673": "EPSG_4475 EPSG_4472 EPSG_4473",
        "-157.84,308.54,-146.6": "EPSG_4208",
        "70.995,-335.916,262.898": "EPSG_4743",
        "-323.65,551.39,-491.22": "EPSG_4710",
        "-0.077,0.079,0.086": "EPSG_7881 EPSG_7879 EPSG_7880",
        "283.729,735.942,261.143": "EPSG_4682",
        "-156,-271,-189": "EPSG_4739",
        "-80.01,253.26,291.19": "EPSG_4679",
        "-56.263,16.136,-22.856": "EPSG_4750",
        "-10.18,-350.43,291.37": "EPSG_4644",
        "-103.746,-9.614,-255.95": "EPSG_4695",
        "-355,21,72": "EPSG_4292",
        "-61.702,284.488,472.052": "EPSG_4302",
        "-124.76,53,466.79": "EPSG_4143",
        "-153,153,307": "EPSG_4606",
        "-770.1,158.4,-498.2": "EPSG_4699",
        "-273.5,110.6,-357.9": "EPSG_4247",
        "8.88,184.86,106.69": "EPSG_4160",
        "-233.43,6.65,173.64": "EPSG_4161",
        "-9.5,122.9,138.2": "EPSG_9251",
        "-78.1,101.6,133.3": "EPSG_9253",
        "-198.383,-240.517,-107.909": "EPSG_4297 EPSG_4810",
        "-147,506,687": "EPSG_4301",
        "-59,-11,-52": "EPSG_4618",
        "44.585,-131.212,-39.544": "EPSG_4678 EPSG_4992 EPSG_4993",
        "-130,29,364": "EPSG_4250",
        "214,804,268": "EPSG_4144",
        "-17.51,-108.32,-62.39": "EPSG_4147",
        "-254.1,-5.36,-100.29": "EPSG_4259",
        "-76,-138,67": "EPSG_4164",
        "-378.873,676.002,-46.255": "EPSG_4211 EPSG_4813",
        "-422.651,-172.995,84.02": "EPSG_4182",
        "-143.87,243.37,-33.52": "EPSG_4224",
        "-205.57,168.77,-4.12": "EPSG_4225",
        "-67.35,3.88,-38.22": "EPSG_5527",
        "98,390,-22": "EPSG_4752",
        "-30,190,89": "EPSG_4310",
        "-192.26,65.72,132.08": "EPSG_9248",
        "124.5,-63.5,-281": "EPSG_4680",
        "-79.9,-158,-168.9": "EPSG_4701",
        "-146.21,112.63,4.05": "EPSG_4706",
        "-165,-11,206": "EPSG_4201",
        "-157,-2,-299": "EPSG_4210",
        "-104,167,-38": "EPSG_4183",
        "11,72,-101": "EPSG_4139",
        "-2,151,181": "EPSG_4717",
        "102,52,-38": "EPSG_4732",
        "-377,681,-50": "EPSG_4280",
        "-138,-105,-289": "EPSG_4209",
        "31,146,47": "EPSG_4261",
        "-73,46,-86": "EPSG_4658",
        "265.025,384.929,-194.046": "EPSG_4721",
        "-136,-108,-292": "EPSG_4222",
        "-255,-15,71": "EPSG_4601",
        "725,685,536": "EPSG_4602",
        "72,213.7,93": "EPSG_4603",
        "9,183,236": "EPSG_4605",
        "137,248,-430": "EPSG_4621",
        "-28,199,5": "EPSG_4657",
        "103.25,-100.4,-307.19": "EPSG_4316",
        "145,-187,103": "EPSG_4698",
        "-206.1,-174.7,-87.7": "EPSG_4192",
        "-265,120,-358": "EPSG_4311",
        "58,-283,-182": "EPSG_4135",
        "198,-226,-347": "ESRI_104138",
        "-11,851,5": "EPSG_4245",
        "-125,53,467": "EPSG_4142",
        "-106,-87,188": "EPSG_4213",
        "-133,-77,-51": "EPSG_4253",
        "-132,-110,-335": "EPSG_4129",
        "-77,-128,142": "EPSG_4713",
        "217,823,299": "EPSG_4239",
        "295,736,257": "EPSG_4146",
        "-83,37,124": "EPSG_4155",
        "-173,253,27": "EPSG_4165",
        "175,-38,113": "EPSG_4672",
        "-637,-549,-203": "EPSG_4236",
        "-90,40,88": "EPSG_4251",
        "-2,374,172": "EPSG_4271",
        "-88,4,101": "EPSG_4175",
        "298,-304,-375": "EPSG_4716",
        "-23,259,-9": "EPSG_4315",
        "-242.2,-144.9,370.3": "EPSG_4744",
        "-97,787,86": "EPSG_4244",
        "616,97,-251": "EPSG_4293",
        "260,12,-147": "EPSG_4736",
        "-235,-110,393": "EPSG_6883",
        "-63,176,185": "EPSG_6894",
        "-43,-163,45": "EPSG_4205",
        "41,-220,-134": "EPSG_4256",
        "639,405,60": "EPSG_4262",
        "174,359,365": "EPSG_4604",
        "-115,118,426": "EPSG_4169",
        "-106,-129,165": "EPSG_4620",
        "-203,141,53": "EPSG_4184",
        "-289,-124,60": "EPSG_4616",
        "-307,-92,127": "EPSG_9403 EPSG_4728",
        "-133,-321,50": "EPSG_4684",
        "-491,-22,435": "EPSG_4708",
        "114,-116,-333": "EPSG_4707",
        "145,75,-272": "EPSG_4709",
        "-205,107,53": "EPSG_4712",
        "124,-234,-25": "EPSG_4711",
        "230,-199,-752": "EPSG_4718 ESRI_37218",
        "211,147,111": "EPSG_4719",
        "208,-435,-229": "EPSG_4724",
        "189,-79,-202": "EPSG_4725",
        "647,1777,-1124": "EPSG_4735",
        "-794,119,-298": "EPSG_4722",
        "-632,438,-609": "EPSG_4734",
        "912,-58,1227": "EPSG_4727",
        "185,165,42": "EPSG_4729",
        "170,42,84": "EPSG_4730",
        "276,-57,149": "EPSG_4733",
        "-7,215,225": "ESRI_37240",
        "252,-209,-751": "ESRI_37221",
        "-123,-206,219": "ESRI_4305",
        "-73,-247,227": "ESRI_104139 EPSG_4304 EPSG_4811",
        "51,391,-36": "EPSG_4748",
        "-384,664,-48": "EPSG_4219",
        "-333,-222,114": "EPSG_4255",
        "-587.8,519.75,145.76": "EPSG_4257 EPSG_4804",
        "-963,510,-359": "EPSG_4646",
        "-24,-203,268": "EPSG_6881",
        "-183,-15,273": "EPSG_6882",
        "-104,-129,239": "EPSG_4715",
        "0,0,0": "IGNF_RGNCG EPSG_7683 IGNF_RGNC IGNF_RGNCGEO IGNF_RGNCGEODD EPSG_7681 EPSG_7682",
        "589,76,480": "EPSG_4818",
        "-189.6806,18.3463,-42.7695,-0.33746,-3.09264,2.53861,0.4598": "EPSG_9892 EPSG_9893 EPSG_4181",
        "-84,-97,-117": "IGNF_ED50 IGNF_ED50GEO IGNF_ED50G",
        "325,154,172": "EPSG_4637",
        "253,-132,-127": "EPSG_4639"
      };
      for (var towgs84 in towgs84s) {
        var keys = towgs84s[towgs84].split(" ");
        for (var i = 0; i < keys.length; i++) {
          datums[keys[i]] = { towgs84 };
        }
      }
      for (var key in datums) {
        var datum$1 = datums[key];
        if (!datum$1.datumName) {
          continue;
        }
        datums[datum$1.datumName] = datum$1;
      }
      function datum(datumCode, datum_params, a, b, es, ep2, nadgrids) {
        var out = {};
        out.datum_type = PJD_NODATUM;
        if (datum_params) {
          out.datum_type = PJD_WGS84;
          out.datum_params = datum_params.map(parseFloat);
          if (out.datum_params[0] !== 0 || out.datum_params[1] !== 0 || out.datum_params[2] !== 0) {
            out.datum_type = PJD_3PARAM;
          }
          if (out.datum_params.length > 3) {
            if (out.datum_params[3] !== 0 || out.datum_params[4] !== 0 || out.datum_params[5] !== 0 || out.datum_params[6] !== 0) {
              out.datum_type = PJD_7PARAM;
              out.datum_params[3] *= SEC_TO_RAD;
              out.datum_params[4] *= SEC_TO_RAD;
              out.datum_params[5] *= SEC_TO_RAD;
              out.datum_params[6] = out.datum_params[6] / 1e6 + 1;
            }
          }
        }
        if (nadgrids) {
          out.datum_type = PJD_GRIDSHIFT;
          out.grids = nadgrids;
        }
        out.a = a;
        out.b = b;
        out.es = es;
        out.ep2 = ep2;
        return out;
      }
      var loadedNadgrids = {};
      function nadgrid(key2, data, options) {
        if (data instanceof ArrayBuffer) {
          return readNTV2Grid(key2, data, options);
        }
        return { ready: readGeotiffGrid(key2, data) };
      }
      function readNTV2Grid(key2, data, options) {
        var includeErrorFields = true;
        if (options !== void 0 && options.includeErrorFields === false) {
          includeErrorFields = false;
        }
        var view = new DataView(data);
        var isLittleEndian = detectLittleEndian(view);
        var header = readHeader(view, isLittleEndian);
        var subgrids = readSubgrids(view, header, isLittleEndian, includeErrorFields);
        var nadgrid2 = { header, subgrids };
        loadedNadgrids[key2] = nadgrid2;
        return nadgrid2;
      }
      async function readGeotiffGrid(key2, tiff) {
        var subgrids = [];
        var subGridCount = await tiff.getImageCount();
        for (var subgridIndex = subGridCount - 1; subgridIndex >= 0; subgridIndex--) {
          var image = await tiff.getImage(subgridIndex);
          var rasters = await image.readRasters();
          var data = rasters;
          var lim = [image.getWidth(), image.getHeight()];
          var imageBBoxRadians = image.getBoundingBox().map(degreesToRadians);
          var modelPixelScale = typeof image.fileDirectory.getValue === "function" ? image.fileDirectory.getValue("ModelPixelScale") : (
            /** @type {any} */
            image.fileDirectory.ModelPixelScale
          );
          var del = [modelPixelScale[0], modelPixelScale[1]].map(degreesToRadians);
          var maxX = imageBBoxRadians[0] + (lim[0] - 1) * del[0];
          var minY = imageBBoxRadians[3] - (lim[1] - 1) * del[1];
          var latitudeOffsetBand = data[0];
          var longitudeOffsetBand = data[1];
          var nodes = [];
          for (let i2 = lim[1] - 1; i2 >= 0; i2--) {
            for (let j = lim[0] - 1; j >= 0; j--) {
              var index = i2 * lim[0] + j;
              nodes.push([-secondsToRadians(longitudeOffsetBand[index]), secondsToRadians(latitudeOffsetBand[index])]);
            }
          }
          subgrids.push({
            del,
            lim,
            ll: [-maxX, minY],
            cvs: nodes
          });
        }
        var tifGrid = {
          header: {
            nSubgrids: subGridCount
          },
          subgrids
        };
        loadedNadgrids[key2] = tifGrid;
        return tifGrid;
      }
      function getNadgrids(nadgrids) {
        if (nadgrids === void 0) {
          return null;
        }
        var grids = nadgrids.split(",");
        return grids.map(parseNadgridString);
      }
      function parseNadgridString(value) {
        if (value.length === 0) {
          return null;
        }
        var optional = value[0] === "@";
        if (optional) {
          value = value.slice(1);
        }
        if (value === "null") {
          return { name: "null", mandatory: !optional, grid: null, isNull: true };
        }
        return {
          name: value,
          mandatory: !optional,
          grid: loadedNadgrids[value] || null,
          isNull: false
        };
      }
      function degreesToRadians(degrees) {
        return degrees * Math.PI / 180;
      }
      function secondsToRadians(seconds) {
        return seconds / 3600 * Math.PI / 180;
      }
      function detectLittleEndian(view) {
        var nFields = view.getInt32(8, false);
        if (nFields === 11) {
          return false;
        }
        nFields = view.getInt32(8, true);
        if (nFields !== 11) {
          console.warn("Failed to detect nadgrid endian-ness, defaulting to little-endian");
        }
        return true;
      }
      function readHeader(view, isLittleEndian) {
        return {
          nFields: view.getInt32(8, isLittleEndian),
          nSubgridFields: view.getInt32(24, isLittleEndian),
          nSubgrids: view.getInt32(40, isLittleEndian),
          shiftType: decodeString(view, 56, 56 + 8).trim(),
          fromSemiMajorAxis: view.getFloat64(120, isLittleEndian),
          fromSemiMinorAxis: view.getFloat64(136, isLittleEndian),
          toSemiMajorAxis: view.getFloat64(152, isLittleEndian),
          toSemiMinorAxis: view.getFloat64(168, isLittleEndian)
        };
      }
      function decodeString(view, start2, end) {
        return String.fromCharCode.apply(null, new Uint8Array(view.buffer.slice(start2, end)));
      }
      function readSubgrids(view, header, isLittleEndian, includeErrorFields) {
        var gridOffset = 176;
        var grids = [];
        for (var i2 = 0; i2 < header.nSubgrids; i2++) {
          var subHeader = readGridHeader(view, gridOffset, isLittleEndian);
          var nodes = readGridNodes(view, gridOffset, subHeader, isLittleEndian, includeErrorFields);
          var lngColumnCount = Math.round(
            1 + (subHeader.upperLongitude - subHeader.lowerLongitude) / subHeader.longitudeInterval
          );
          var latColumnCount = Math.round(
            1 + (subHeader.upperLatitude - subHeader.lowerLatitude) / subHeader.latitudeInterval
          );
          grids.push({
            ll: [secondsToRadians(subHeader.lowerLongitude), secondsToRadians(subHeader.lowerLatitude)],
            del: [secondsToRadians(subHeader.longitudeInterval), secondsToRadians(subHeader.latitudeInterval)],
            lim: [lngColumnCount, latColumnCount],
            count: subHeader.gridNodeCount,
            cvs: mapNodes(nodes)
          });
          var rowSize = 16;
          if (includeErrorFields === false) {
            rowSize = 8;
          }
          gridOffset += 176 + subHeader.gridNodeCount * rowSize;
        }
        return grids;
      }
      function mapNodes(nodes) {
        return nodes.map(function(r) {
          return [secondsToRadians(r.longitudeShift), secondsToRadians(r.latitudeShift)];
        });
      }
      function readGridHeader(view, offset, isLittleEndian) {
        return {
          name: decodeString(view, offset + 8, offset + 16).trim(),
          parent: decodeString(view, offset + 24, offset + 24 + 8).trim(),
          lowerLatitude: view.getFloat64(offset + 72, isLittleEndian),
          upperLatitude: view.getFloat64(offset + 88, isLittleEndian),
          lowerLongitude: view.getFloat64(offset + 104, isLittleEndian),
          upperLongitude: view.getFloat64(offset + 120, isLittleEndian),
          latitudeInterval: view.getFloat64(offset + 136, isLittleEndian),
          longitudeInterval: view.getFloat64(offset + 152, isLittleEndian),
          gridNodeCount: view.getInt32(offset + 168, isLittleEndian)
        };
      }
      function readGridNodes(view, offset, gridHeader, isLittleEndian, includeErrorFields) {
        var nodesOffset = offset + 176;
        var gridRecordLength = 16;
        if (includeErrorFields === false) {
          gridRecordLength = 8;
        }
        var gridShiftRecords = [];
        for (var i2 = 0; i2 < gridHeader.gridNodeCount; i2++) {
          var record = {
            latitudeShift: view.getFloat32(nodesOffset + i2 * gridRecordLength, isLittleEndian),
            longitudeShift: view.getFloat32(nodesOffset + i2 * gridRecordLength + 4, isLittleEndian)
          };
          if (includeErrorFields !== false) {
            record.latitudeAccuracy = view.getFloat32(nodesOffset + i2 * gridRecordLength + 8, isLittleEndian);
            record.longitudeAccuracy = view.getFloat32(nodesOffset + i2 * gridRecordLength + 12, isLittleEndian);
          }
          gridShiftRecords.push(record);
        }
        return gridShiftRecords;
      }
      function Projection(srsCode, callback) {
        if (!(this instanceof Projection)) {
          return new Projection(srsCode);
        }
        this.forward = null;
        this.inverse = null;
        this.init = null;
        this.name;
        this.axis;
        this.names = null;
        this.title;
        callback = callback || function(error) {
          if (error) {
            throw error;
          }
        };
        var json = parse(srsCode);
        if (typeof json !== "object") {
          callback("Could not parse to valid json: " + srsCode);
          return;
        }
        var ourProj = Projection.projections.get(json.projName);
        if (!ourProj) {
          callback("Could not get projection name from: " + srsCode);
          return;
        }
        if (json.datumCode && json.datumCode !== "none") {
          var datumDef = match(datums, json.datumCode);
          if (datumDef) {
            json.datum_params = json.datum_params || (datumDef.towgs84 ? datumDef.towgs84.split(",") : null);
            json.ellps = datumDef.ellipse;
            json.datumName = datumDef.datumName ? datumDef.datumName : json.datumCode;
          }
        }
        json.axis = json.axis || "enu";
        json.ellps = json.ellps || "wgs84";
        json.lat1 = json.lat1 || json.lat0;
        json.x0 = json.x0 || 0;
        json.y0 = json.y0 || 0;
        json.lat0 = json.lat0 || 0;
        json.long0 = json.long0 || 0;
        var sphere_ = sphere(json.a, json.b, json.rf, json.ellps, json.sphere);
        var ecc = eccentricity(sphere_.a, sphere_.b, sphere_.rf, json.R_A);
        var nadgrids = getNadgrids(json.nadgrids);
        var datumObj = json.datum || datum(
          json.datumCode,
          json.datum_params,
          sphere_.a,
          sphere_.b,
          ecc.es,
          ecc.ep2,
          nadgrids
        );
        extend(this, json);
        extend(this, ourProj);
        this.a = sphere_.a;
        this.b = sphere_.b;
        this.rf = sphere_.rf;
        this.sphere = sphere_.sphere;
        this.es = ecc.es;
        this.e = ecc.e;
        this.ep2 = ecc.ep2;
        this.datum = datumObj;
        if ("init" in this && typeof this.init === "function") {
          this.init();
        }
        if (!this.k0) {
          this.k0 = 1;
        }
        callback(null, this);
      }
      Projection.projections = projections;
      Projection.projections.start();
      function compareDatums(source, dest) {
        if (source.datum_type !== dest.datum_type) {
          return false;
        } else if (source.a !== dest.a || Math.abs(source.es - dest.es) > 5e-11) {
          return false;
        } else if (source.datum_type === PJD_3PARAM) {
          return source.datum_params[0] === dest.datum_params[0] && source.datum_params[1] === dest.datum_params[1] && source.datum_params[2] === dest.datum_params[2];
        } else if (source.datum_type === PJD_7PARAM) {
          return source.datum_params[0] === dest.datum_params[0] && source.datum_params[1] === dest.datum_params[1] && source.datum_params[2] === dest.datum_params[2] && source.datum_params[3] === dest.datum_params[3] && source.datum_params[4] === dest.datum_params[4] && source.datum_params[5] === dest.datum_params[5] && source.datum_params[6] === dest.datum_params[6];
        } else {
          return true;
        }
      }
      function geodeticToGeocentric(p2, es, a) {
        var Longitude = p2.x;
        var Latitude = p2.y;
        var Height = p2.z ? p2.z : 0;
        var Rn;
        var Sin_Lat;
        var Sin2_Lat;
        var Cos_Lat;
        if (Latitude < -HALF_PI && Latitude > -1.001 * HALF_PI) {
          Latitude = -HALF_PI;
        } else if (Latitude > HALF_PI && Latitude < 1.001 * HALF_PI) {
          Latitude = HALF_PI;
        } else if (Latitude < -HALF_PI) {
          return { x: -Infinity, y: -Infinity, z: p2.z };
        } else if (Latitude > HALF_PI) {
          return { x: Infinity, y: Infinity, z: p2.z };
        }
        if (Longitude > Math.PI) {
          Longitude -= 2 * Math.PI;
        }
        Sin_Lat = Math.sin(Latitude);
        Cos_Lat = Math.cos(Latitude);
        Sin2_Lat = Sin_Lat * Sin_Lat;
        Rn = a / Math.sqrt(1 - es * Sin2_Lat);
        return {
          x: (Rn + Height) * Cos_Lat * Math.cos(Longitude),
          y: (Rn + Height) * Cos_Lat * Math.sin(Longitude),
          z: (Rn * (1 - es) + Height) * Sin_Lat
        };
      }
      function geocentricToGeodetic(p2, es, a, b) {
        var genau = 1e-12;
        var genau2 = genau * genau;
        var maxiter = 30;
        var P;
        var RR;
        var CT;
        var ST;
        var RX;
        var RK;
        var RN;
        var CPHI0;
        var SPHI0;
        var CPHI;
        var SPHI;
        var SDPHI;
        var iter;
        var X = p2.x;
        var Y = p2.y;
        var Z2 = p2.z ? p2.z : 0;
        var Longitude;
        var Latitude;
        var Height;
        P = Math.sqrt(X * X + Y * Y);
        RR = Math.sqrt(X * X + Y * Y + Z2 * Z2);
        if (P / a < genau) {
          Longitude = 0;
          if (RR / a < genau) {
            Latitude = HALF_PI;
            Height = -b;
            return {
              x: Longitude,
              y: Latitude,
              z: Height
            };
          }
        } else {
          Longitude = Math.atan2(Y, X);
        }
        CT = Z2 / RR;
        ST = P / RR;
        RX = 1 / Math.sqrt(1 - es * (2 - es) * ST * ST);
        CPHI0 = ST * (1 - es) * RX;
        SPHI0 = CT * RX;
        iter = 0;
        do {
          iter++;
          RN = a / Math.sqrt(1 - es * SPHI0 * SPHI0);
          Height = P * CPHI0 + Z2 * SPHI0 - RN * (1 - es * SPHI0 * SPHI0);
          RK = es * RN / (RN + Height);
          RX = 1 / Math.sqrt(1 - RK * (2 - RK) * ST * ST);
          CPHI = ST * (1 - RK) * RX;
          SPHI = CT * RX;
          SDPHI = SPHI * CPHI0 - CPHI * SPHI0;
          CPHI0 = CPHI;
          SPHI0 = SPHI;
        } while (SDPHI * SDPHI > genau2 && iter < maxiter);
        Latitude = Math.atan(SPHI / Math.abs(CPHI));
        return {
          x: Longitude,
          y: Latitude,
          z: Height
        };
      }
      function geocentricToWgs84(p2, datum_type, datum_params) {
        if (datum_type === PJD_3PARAM) {
          return {
            x: p2.x + datum_params[0],
            y: p2.y + datum_params[1],
            z: p2.z + datum_params[2]
          };
        } else if (datum_type === PJD_7PARAM) {
          var Dx_BF = datum_params[0];
          var Dy_BF = datum_params[1];
          var Dz_BF = datum_params[2];
          var Rx_BF = datum_params[3];
          var Ry_BF = datum_params[4];
          var Rz_BF = datum_params[5];
          var M_BF = datum_params[6];
          return {
            x: M_BF * (p2.x - Rz_BF * p2.y + Ry_BF * p2.z) + Dx_BF,
            y: M_BF * (Rz_BF * p2.x + p2.y - Rx_BF * p2.z) + Dy_BF,
            z: M_BF * (-Ry_BF * p2.x + Rx_BF * p2.y + p2.z) + Dz_BF
          };
        }
      }
      function geocentricFromWgs84(p2, datum_type, datum_params) {
        if (datum_type === PJD_3PARAM) {
          return {
            x: p2.x - datum_params[0],
            y: p2.y - datum_params[1],
            z: p2.z - datum_params[2]
          };
        } else if (datum_type === PJD_7PARAM) {
          var Dx_BF = datum_params[0];
          var Dy_BF = datum_params[1];
          var Dz_BF = datum_params[2];
          var Rx_BF = datum_params[3];
          var Ry_BF = datum_params[4];
          var Rz_BF = datum_params[5];
          var M_BF = datum_params[6];
          var x_tmp = (p2.x - Dx_BF) / M_BF;
          var y_tmp = (p2.y - Dy_BF) / M_BF;
          var z_tmp = (p2.z - Dz_BF) / M_BF;
          return {
            x: x_tmp + Rz_BF * y_tmp - Ry_BF * z_tmp,
            y: -Rz_BF * x_tmp + y_tmp + Rx_BF * z_tmp,
            z: Ry_BF * x_tmp - Rx_BF * y_tmp + z_tmp
          };
        }
      }
      function checkParams(type) {
        return type === PJD_3PARAM || type === PJD_7PARAM;
      }
      function datum_transform(source, dest, point) {
        if (compareDatums(source, dest)) {
          return point;
        }
        if (source.datum_type === PJD_NODATUM || dest.datum_type === PJD_NODATUM) {
          return point;
        }
        var source_a = source.a;
        var source_es = source.es;
        if (source.datum_type === PJD_GRIDSHIFT) {
          var gridShiftCode = applyGridShift(source, false, point);
          if (gridShiftCode !== 0) {
            return void 0;
          }
          source_a = SRS_WGS84_SEMIMAJOR;
          source_es = SRS_WGS84_ESQUARED;
        }
        var dest_a = dest.a;
        var dest_b = dest.b;
        var dest_es = dest.es;
        if (dest.datum_type === PJD_GRIDSHIFT) {
          dest_a = SRS_WGS84_SEMIMAJOR;
          dest_b = SRS_WGS84_SEMIMINOR;
          dest_es = SRS_WGS84_ESQUARED;
        }
        if (source_es === dest_es && source_a === dest_a && !checkParams(source.datum_type) && !checkParams(dest.datum_type)) {
          return point;
        }
        point = geodeticToGeocentric(point, source_es, source_a);
        if (checkParams(source.datum_type)) {
          point = geocentricToWgs84(point, source.datum_type, source.datum_params);
        }
        if (checkParams(dest.datum_type)) {
          point = geocentricFromWgs84(point, dest.datum_type, dest.datum_params);
        }
        point = geocentricToGeodetic(point, dest_es, dest_a, dest_b);
        if (dest.datum_type === PJD_GRIDSHIFT) {
          var destGridShiftResult = applyGridShift(dest, true, point);
          if (destGridShiftResult !== 0) {
            return void 0;
          }
        }
        return point;
      }
      function applyGridShift(source, inverse2, point) {
        if (source.grids === null || source.grids.length === 0) {
          console.log("Grid shift grids not found");
          return -1;
        }
        var input = { x: -point.x, y: point.y };
        var output = { x: Number.NaN, y: Number.NaN };
        var attemptedGrids = [];
        outer:
          for (var i2 = 0; i2 < source.grids.length; i2++) {
            var grid = source.grids[i2];
            attemptedGrids.push(grid.name);
            if (grid.isNull) {
              output = input;
              break;
            }
            if (grid.grid === null) {
              if (grid.mandatory) {
                console.log("Unable to find mandatory grid '" + grid.name + "'");
                return -1;
              }
              continue;
            }
            var subgrids = grid.grid.subgrids;
            for (var j = 0, jj = subgrids.length; j < jj; j++) {
              var subgrid = subgrids[j];
              var epsilon = (Math.abs(subgrid.del[1]) + Math.abs(subgrid.del[0])) / 1e4;
              var minX = subgrid.ll[0] - epsilon;
              var minY = subgrid.ll[1] - epsilon;
              var maxX = subgrid.ll[0] + (subgrid.lim[0] - 1) * subgrid.del[0] + epsilon;
              var maxY = subgrid.ll[1] + (subgrid.lim[1] - 1) * subgrid.del[1] + epsilon;
              if (minY > input.y || minX > input.x || maxY < input.y || maxX < input.x) {
                continue;
              }
              output = applySubgridShift(input, inverse2, subgrid);
              if (!isNaN(output.x)) {
                break outer;
              }
            }
          }
        if (isNaN(output.x)) {
          console.log("Failed to find a grid shift table for location '" + -input.x * R2D + " " + input.y * R2D + " tried: '" + attemptedGrids + "'");
          return -1;
        }
        point.x = -output.x;
        point.y = output.y;
        return 0;
      }
      function applySubgridShift(pin, inverse2, ct) {
        var val = { x: Number.NaN, y: Number.NaN };
        if (isNaN(pin.x)) {
          return val;
        }
        var tb = { x: pin.x, y: pin.y };
        tb.x -= ct.ll[0];
        tb.y -= ct.ll[1];
        tb.x = adjust_lon(tb.x - Math.PI) + Math.PI;
        var t = nadInterpolate(tb, ct);
        if (inverse2) {
          if (isNaN(t.x)) {
            return val;
          }
          t.x = tb.x - t.x;
          t.y = tb.y - t.y;
          var i2 = 9, tol = 1e-12;
          var dif, del;
          do {
            del = nadInterpolate(t, ct);
            if (isNaN(del.x)) {
              console.log("Inverse grid shift iteration failed, presumably at grid edge.  Using first approximation.");
              break;
            }
            dif = { x: tb.x - (del.x + t.x), y: tb.y - (del.y + t.y) };
            t.x += dif.x;
            t.y += dif.y;
          } while (i2-- && Math.abs(dif.x) > tol && Math.abs(dif.y) > tol);
          if (i2 < 0) {
            console.log("Inverse grid shift iterator failed to converge.");
            return val;
          }
          val.x = adjust_lon(t.x + ct.ll[0]);
          val.y = t.y + ct.ll[1];
        } else {
          if (!isNaN(t.x)) {
            val.x = pin.x + t.x;
            val.y = pin.y + t.y;
          }
        }
        return val;
      }
      function nadInterpolate(pin, ct) {
        var t = { x: pin.x / ct.del[0], y: pin.y / ct.del[1] };
        var indx = { x: Math.floor(t.x), y: Math.floor(t.y) };
        var frct = { x: t.x - 1 * indx.x, y: t.y - 1 * indx.y };
        var val = { x: Number.NaN, y: Number.NaN };
        var inx;
        if (indx.x < 0 || indx.x >= ct.lim[0]) {
          return val;
        }
        if (indx.y < 0 || indx.y >= ct.lim[1]) {
          return val;
        }
        inx = indx.y * ct.lim[0] + indx.x;
        var f00 = { x: ct.cvs[inx][0], y: ct.cvs[inx][1] };
        inx++;
        var f10 = { x: ct.cvs[inx][0], y: ct.cvs[inx][1] };
        inx += ct.lim[0];
        var f11 = { x: ct.cvs[inx][0], y: ct.cvs[inx][1] };
        inx--;
        var f01 = { x: ct.cvs[inx][0], y: ct.cvs[inx][1] };
        var m11 = frct.x * frct.y, m10 = frct.x * (1 - frct.y), m00 = (1 - frct.x) * (1 - frct.y), m01 = (1 - frct.x) * frct.y;
        val.x = m00 * f00.x + m10 * f10.x + m01 * f01.x + m11 * f11.x;
        val.y = m00 * f00.y + m10 * f10.y + m01 * f01.y + m11 * f11.y;
        return val;
      }
      var order = ["x", "y", "z"];
      function adjustAxisToEnu(crs, point) {
        const out = {};
        for (let i2 = 0, ii = crs.axis.length; i2 < ii; i2++) {
          if (i2 === 2 && point.z === void 0) {
            continue;
          }
          let v2 = point[order[i2]];
          switch (crs.axis[i2]) {
            case "e":
              out.x = v2;
              break;
            case "w":
              out.x = -v2;
              break;
            case "n":
              out.y = v2;
              break;
            case "s":
              out.y = -v2;
              break;
            case "u":
              out.z = v2;
              break;
            case "d":
              out.z = -v2;
              break;
            default:
              return null;
          }
        }
        return out;
      }
      function adjustAxisFromEnu(crs, point) {
        const out = (
          /** @type {import("./core").InterfaceCoordinates} */
          {}
        );
        for (let i2 = 0, ii = crs.axis.length; i2 < ii; i2++) {
          if (i2 === 2 && point.z === void 0) {
            continue;
          }
          switch (crs.axis[i2]) {
            case "e":
              out[order[i2]] = point.x;
              break;
            case "w":
              out[order[i2]] = -point.x;
              break;
            case "n":
              out[order[i2]] = point.y;
              break;
            case "s":
              out[order[i2]] = -point.y;
              break;
            case "u":
              out[order[i2]] = point.z;
              break;
            case "d":
              out[order[i2]] = -point.z;
              break;
            default:
              return null;
          }
        }
        return out;
      }
      function common(array) {
        var out = {
          x: array[0],
          y: array[1]
        };
        if (array.length > 2) {
          out.z = array[2];
        }
        if (array.length > 3) {
          out.m = array[3];
        }
        return out;
      }
      function checkSanity(point) {
        checkCoord(point.x);
        checkCoord(point.y);
      }
      function checkCoord(num) {
        if (typeof Number.isFinite === "function") {
          if (Number.isFinite(num)) {
            return;
          }
          throw new TypeError("coordinates must be finite numbers");
        }
        if (typeof num !== "number" || num !== num || !isFinite(num)) {
          throw new TypeError("coordinates must be finite numbers");
        }
      }
      function checkNotWGS(source, dest) {
        return (source.datum.datum_type === PJD_3PARAM || source.datum.datum_type === PJD_7PARAM || source.datum.datum_type === PJD_GRIDSHIFT) && dest.datumCode !== "WGS84" || (dest.datum.datum_type === PJD_3PARAM || dest.datum.datum_type === PJD_7PARAM || dest.datum.datum_type === PJD_GRIDSHIFT) && source.datumCode !== "WGS84";
      }
      var wgs84Def, wgs84Proj;
      function transformInternal(source, dest, point, enforceAxis) {
        var hasZ = point.z !== void 0;
        checkSanity(point);
        if (source.datum && dest.datum && checkNotWGS(source, dest)) {
          if (!wgs84Proj || wgs84Def !== defs("WGS84")) {
            wgs84Proj = new Projection("WGS84");
            wgs84Def = defs("WGS84");
          }
          point = transformInternal(source, wgs84Proj, point, enforceAxis);
          source = wgs84Proj;
        }
        if (enforceAxis && source.axis !== "enu") {
          point = adjustAxisToEnu(source, point);
        }
        if (source.projName === "longlat") {
          point = {
            x: point.x * D2R$1,
            y: point.y * D2R$1,
            z: point.z || 0
          };
        } else {
          if (source.to_meter) {
            point = {
              x: point.x * source.to_meter,
              y: point.y * source.to_meter,
              z: point.z || 0
            };
          }
          point = source.inverse(point);
          if (!point) {
            return;
          }
        }
        if (source.from_greenwich) {
          point.x += source.from_greenwich;
        }
        point = datum_transform(source.datum, dest.datum, point);
        if (!point) {
          return;
        }
        point = /** @type {import('./core').InterfaceCoordinates} */
        point;
        if (dest.from_greenwich) {
          point = {
            x: point.x - dest.from_greenwich,
            y: point.y,
            z: point.z || 0
          };
        }
        if (dest.projName === "longlat") {
          if (dest.long_wrap !== void 0) {
            point.x = dest.long_wrap + adjust_lon(point.x - dest.long_wrap);
          }
          point = {
            x: point.x * R2D,
            y: point.y * R2D,
            z: point.z || 0
          };
        } else {
          point = dest.forward(point);
          if (dest.to_meter) {
            point = {
              x: point.x / dest.to_meter,
              y: point.y / dest.to_meter,
              z: point.z || 0
            };
          }
        }
        if (enforceAxis && dest.axis !== "enu") {
          return adjustAxisFromEnu(dest, point);
        }
        if (point && !hasZ && dest.projName !== "geocent") {
          point = point.m === void 0 ? { x: point.x, y: point.y } : { x: point.x, y: point.y, m: point.m };
        }
        return point;
      }
      function transform(source, dest, point, enforceAxis) {
        var pt;
        if (Array.isArray(point)) {
          pt = common(point);
        } else {
          pt = { x: point.x, y: point.y, z: point.z, m: point.m };
        }
        return transformInternal(source, dest, pt, enforceAxis);
      }
      var wgs84 = Projection("WGS84");
      function transformer(from, to, coords, enforceAxis) {
        var out, geocent2, keys2;
        if (Array.isArray(coords)) {
          out = transformInternal(from, to, common(coords), enforceAxis) || { x: NaN, y: NaN };
          if (coords.length > 2) {
            geocent2 = typeof from.name !== "undefined" && from.name === "geocent" || typeof to.name !== "undefined" && to.name === "geocent";
            if (geocent2) {
              if (typeof out.z === "number") {
                return (
                  /** @type {T} */
                  [out.x, out.y, out.z].concat(coords.slice(3))
                );
              }
              return (
                /** @type {T} */
                [out.x, out.y, coords[2]].concat(coords.slice(3))
              );
            }
            if (enforceAxis && typeof out.z === "number") {
              return (
                /** @type {T} */
                [out.x, out.y, out.z].concat(coords.slice(3))
              );
            }
            return (
              /** @type {T} */
              [out.x, out.y].concat(coords.slice(2))
            );
          }
          return (
            /** @type {T} */
            [out.x, out.y]
          );
        } else {
          out = transformInternal(from, to, { x: coords.x, y: coords.y, z: coords.z, m: coords.m }, enforceAxis) || { x: NaN, y: NaN };
          keys2 = Object.keys(coords);
          if (keys2.length === 2) {
            return (
              /** @type {T} */
              out
            );
          }
          geocent2 = typeof from.name !== "undefined" && from.name === "geocent" || typeof to.name !== "undefined" && to.name === "geocent";
          keys2.forEach(function(key2) {
            if (key2 === "x" || key2 === "y") {
              return;
            }
            if (key2 === "z" && (geocent2 || enforceAxis)) {
              return;
            }
            out[key2] = coords[key2];
          });
          return (
            /** @type {T} */
            out
          );
        }
      }
      function checkProj(item) {
        if (item instanceof Projection) {
          return item;
        }
        if (typeof item === "object" && "oProj" in item) {
          return item.oProj;
        }
        return Projection(
          /** @type {string | PROJJSONDefinition} */
          item
        );
      }
      function proj4$1(fromProjOrToProj, toProjOrCoord, coord) {
        var fromProj;
        var toProj;
        var single = false;
        var obj;
        if (typeof toProjOrCoord === "undefined") {
          toProj = checkProj(fromProjOrToProj);
          fromProj = wgs84;
          single = true;
        } else if (typeof /** @type {?} */
        toProjOrCoord.x !== "undefined" || Array.isArray(toProjOrCoord)) {
          coord = /** @type {T} */
          /** @type {?} */
          toProjOrCoord;
          toProj = checkProj(fromProjOrToProj);
          fromProj = wgs84;
          single = true;
        }
        if (!fromProj) {
          fromProj = checkProj(fromProjOrToProj);
        }
        if (!toProj) {
          toProj = checkProj(
            /** @type {string | PROJJSONDefinition | proj } */
            toProjOrCoord
          );
        }
        if (coord) {
          return transformer(fromProj, toProj, coord);
        } else {
          obj = {
            /**
             * @template {TemplateCoordinates} T
             * @param {T} coords
             * @param {boolean=} enforceAxis
             * @returns {T}
             */
            forward: function(coords, enforceAxis) {
              return transformer(fromProj, toProj, coords, enforceAxis);
            },
            /**
             * @template {TemplateCoordinates} T
             * @param {T} coords
             * @param {boolean=} enforceAxis
             * @returns {T}
             */
            inverse: function(coords, enforceAxis) {
              return transformer(toProj, fromProj, coords, enforceAxis);
            }
          };
          if (single) {
            obj.oProj = toProj;
          }
          return obj;
        }
      }
      var NUM_100K_SETS = 6;
      var SET_ORIGIN_COLUMN_LETTERS = "AJSAJS";
      var SET_ORIGIN_ROW_LETTERS = "AFAFAF";
      var A = 65;
      var I = 73;
      var O = 79;
      var V = 86;
      var Z = 90;
      var mgrs = {
        forward: forward$y,
        inverse: inverse$y,
        toPoint
      };
      function forward$y(ll, accuracy) {
        accuracy = accuracy || 5;
        return encode(LLtoUTM({
          lat: ll[1],
          lon: ll[0]
        }), accuracy);
      }
      function inverse$y(mgrs2) {
        var bbox = UTMtoLL(decode(mgrs2.toUpperCase()));
        if (bbox.lat && bbox.lon) {
          return [bbox.lon, bbox.lat, bbox.lon, bbox.lat];
        }
        return [bbox.left, bbox.bottom, bbox.right, bbox.top];
      }
      function toPoint(mgrs2) {
        var bbox = UTMtoLL(decode(mgrs2.toUpperCase()));
        if (bbox.lat && bbox.lon) {
          return [bbox.lon, bbox.lat];
        }
        return [(bbox.left + bbox.right) / 2, (bbox.top + bbox.bottom) / 2];
      }
      function degToRad(deg) {
        return deg * (Math.PI / 180);
      }
      function radToDeg(rad) {
        return 180 * (rad / Math.PI);
      }
      function LLtoUTM(ll) {
        var Lat = ll.lat;
        var Long = ll.lon;
        var a = 6378137;
        var eccSquared = 669438e-8;
        var k0 = 0.9996;
        var LongOrigin;
        var eccPrimeSquared;
        var N, T, C, A5, M2;
        var LatRad = degToRad(Lat);
        var LongRad = degToRad(Long);
        var LongOriginRad;
        var ZoneNumber;
        ZoneNumber = Math.floor((Long + 180) / 6) + 1;
        if (Long === 180) {
          ZoneNumber = 60;
        }
        if (Lat >= 56 && Lat < 64 && Long >= 3 && Long < 12) {
          ZoneNumber = 32;
        }
        if (Lat >= 72 && Lat < 84) {
          if (Long >= 0 && Long < 9) {
            ZoneNumber = 31;
          } else if (Long >= 9 && Long < 21) {
            ZoneNumber = 33;
          } else if (Long >= 21 && Long < 33) {
            ZoneNumber = 35;
          } else if (Long >= 33 && Long < 42) {
            ZoneNumber = 37;
          }
        }
        LongOrigin = (ZoneNumber - 1) * 6 - 180 + 3;
        LongOriginRad = degToRad(LongOrigin);
        eccPrimeSquared = eccSquared / (1 - eccSquared);
        N = a / Math.sqrt(1 - eccSquared * Math.sin(LatRad) * Math.sin(LatRad));
        T = Math.tan(LatRad) * Math.tan(LatRad);
        C = eccPrimeSquared * Math.cos(LatRad) * Math.cos(LatRad);
        A5 = Math.cos(LatRad) * (LongRad - LongOriginRad);
        M2 = a * ((1 - eccSquared / 4 - 3 * eccSquared * eccSquared / 64 - 5 * eccSquared * eccSquared * eccSquared / 256) * LatRad - (3 * eccSquared / 8 + 3 * eccSquared * eccSquared / 32 + 45 * eccSquared * eccSquared * eccSquared / 1024) * Math.sin(2 * LatRad) + (15 * eccSquared * eccSquared / 256 + 45 * eccSquared * eccSquared * eccSquared / 1024) * Math.sin(4 * LatRad) - 35 * eccSquared * eccSquared * eccSquared / 3072 * Math.sin(6 * LatRad));
        var UTMEasting = k0 * N * (A5 + (1 - T + C) * A5 * A5 * A5 / 6 + (5 - 18 * T + T * T + 72 * C - 58 * eccPrimeSquared) * A5 * A5 * A5 * A5 * A5 / 120) + 5e5;
        var UTMNorthing = k0 * (M2 + N * Math.tan(LatRad) * (A5 * A5 / 2 + (5 - T + 9 * C + 4 * C * C) * A5 * A5 * A5 * A5 / 24 + (61 - 58 * T + T * T + 600 * C - 330 * eccPrimeSquared) * A5 * A5 * A5 * A5 * A5 * A5 / 720));
        if (Lat < 0) {
          UTMNorthing += 1e7;
        }
        return {
          northing: Math.round(UTMNorthing),
          easting: Math.round(UTMEasting),
          zoneNumber: ZoneNumber,
          zoneLetter: getLetterDesignator(Lat)
        };
      }
      function UTMtoLL(utm2) {
        var UTMNorthing = utm2.northing;
        var UTMEasting = utm2.easting;
        var zoneLetter = utm2.zoneLetter;
        var zoneNumber = utm2.zoneNumber;
        if (zoneNumber < 0 || zoneNumber > 60) {
          return null;
        }
        var k0 = 0.9996;
        var a = 6378137;
        var eccSquared = 669438e-8;
        var eccPrimeSquared;
        var e1 = (1 - Math.sqrt(1 - eccSquared)) / (1 + Math.sqrt(1 - eccSquared));
        var N1, T1, C12, R1, D, M2;
        var LongOrigin;
        var mu, phi1Rad;
        var x = UTMEasting - 5e5;
        var y = UTMNorthing;
        if (zoneLetter < "N") {
          y -= 1e7;
        }
        LongOrigin = (zoneNumber - 1) * 6 - 180 + 3;
        eccPrimeSquared = eccSquared / (1 - eccSquared);
        M2 = y / k0;
        mu = M2 / (a * (1 - eccSquared / 4 - 3 * eccSquared * eccSquared / 64 - 5 * eccSquared * eccSquared * eccSquared / 256));
        phi1Rad = mu + (3 * e1 / 2 - 27 * e1 * e1 * e1 / 32) * Math.sin(2 * mu) + (21 * e1 * e1 / 16 - 55 * e1 * e1 * e1 * e1 / 32) * Math.sin(4 * mu) + 151 * e1 * e1 * e1 / 96 * Math.sin(6 * mu);
        N1 = a / Math.sqrt(1 - eccSquared * Math.sin(phi1Rad) * Math.sin(phi1Rad));
        T1 = Math.tan(phi1Rad) * Math.tan(phi1Rad);
        C12 = eccPrimeSquared * Math.cos(phi1Rad) * Math.cos(phi1Rad);
        R1 = a * (1 - eccSquared) / Math.pow(1 - eccSquared * Math.sin(phi1Rad) * Math.sin(phi1Rad), 1.5);
        D = x / (N1 * k0);
        var lat = phi1Rad - N1 * Math.tan(phi1Rad) / R1 * (D * D / 2 - (5 + 3 * T1 + 10 * C12 - 4 * C12 * C12 - 9 * eccPrimeSquared) * D * D * D * D / 24 + (61 + 90 * T1 + 298 * C12 + 45 * T1 * T1 - 252 * eccPrimeSquared - 3 * C12 * C12) * D * D * D * D * D * D / 720);
        lat = radToDeg(lat);
        var lon = (D - (1 + 2 * T1 + C12) * D * D * D / 6 + (5 - 2 * C12 + 28 * T1 - 3 * C12 * C12 + 8 * eccPrimeSquared + 24 * T1 * T1) * D * D * D * D * D / 120) / Math.cos(phi1Rad);
        lon = LongOrigin + radToDeg(lon);
        var result;
        if (utm2.accuracy) {
          var topRight = UTMtoLL({
            northing: utm2.northing + utm2.accuracy,
            easting: utm2.easting + utm2.accuracy,
            zoneLetter: utm2.zoneLetter,
            zoneNumber: utm2.zoneNumber
          });
          result = {
            top: topRight.lat,
            right: topRight.lon,
            bottom: lat,
            left: lon
          };
        } else {
          result = {
            lat,
            lon
          };
        }
        return result;
      }
      function getLetterDesignator(lat) {
        var LetterDesignator = "Z";
        if (84 >= lat && lat >= 72) {
          LetterDesignator = "X";
        } else if (72 > lat && lat >= 64) {
          LetterDesignator = "W";
        } else if (64 > lat && lat >= 56) {
          LetterDesignator = "V";
        } else if (56 > lat && lat >= 48) {
          LetterDesignator = "U";
        } else if (48 > lat && lat >= 40) {
          LetterDesignator = "T";
        } else if (40 > lat && lat >= 32) {
          LetterDesignator = "S";
        } else if (32 > lat && lat >= 24) {
          LetterDesignator = "R";
        } else if (24 > lat && lat >= 16) {
          LetterDesignator = "Q";
        } else if (16 > lat && lat >= 8) {
          LetterDesignator = "P";
        } else if (8 > lat && lat >= 0) {
          LetterDesignator = "N";
        } else if (0 > lat && lat >= -8) {
          LetterDesignator = "M";
        } else if (-8 > lat && lat >= -16) {
          LetterDesignator = "L";
        } else if (-16 > lat && lat >= -24) {
          LetterDesignator = "K";
        } else if (-24 > lat && lat >= -32) {
          LetterDesignator = "J";
        } else if (-32 > lat && lat >= -40) {
          LetterDesignator = "H";
        } else if (-40 > lat && lat >= -48) {
          LetterDesignator = "G";
        } else if (-48 > lat && lat >= -56) {
          LetterDesignator = "F";
        } else if (-56 > lat && lat >= -64) {
          LetterDesignator = "E";
        } else if (-64 > lat && lat >= -72) {
          LetterDesignator = "D";
        } else if (-72 > lat && lat >= -80) {
          LetterDesignator = "C";
        }
        return LetterDesignator;
      }
      function encode(utm2, accuracy) {
        var seasting = "00000" + utm2.easting, snorthing = "00000" + utm2.northing;
        return utm2.zoneNumber + utm2.zoneLetter + get100kID(utm2.easting, utm2.northing, utm2.zoneNumber) + seasting.substr(seasting.length - 5, accuracy) + snorthing.substr(snorthing.length - 5, accuracy);
      }
      function get100kID(easting, northing, zoneNumber) {
        var setParm = get100kSetForZone(zoneNumber);
        var setColumn = Math.floor(easting / 1e5);
        var setRow = Math.floor(northing / 1e5) % 20;
        return getLetter100kID(setColumn, setRow, setParm);
      }
      function get100kSetForZone(i2) {
        var setParm = i2 % NUM_100K_SETS;
        if (setParm === 0) {
          setParm = NUM_100K_SETS;
        }
        return setParm;
      }
      function getLetter100kID(column, row, parm) {
        var index = parm - 1;
        var colOrigin = SET_ORIGIN_COLUMN_LETTERS.charCodeAt(index);
        var rowOrigin = SET_ORIGIN_ROW_LETTERS.charCodeAt(index);
        var colInt = colOrigin + column - 1;
        var rowInt = rowOrigin + row;
        var rollover = false;
        if (colInt > Z) {
          colInt = colInt - Z + A - 1;
          rollover = true;
        }
        if (colInt === I || colOrigin < I && colInt > I || (colInt > I || colOrigin < I) && rollover) {
          colInt++;
        }
        if (colInt === O || colOrigin < O && colInt > O || (colInt > O || colOrigin < O) && rollover) {
          colInt++;
          if (colInt === I) {
            colInt++;
          }
        }
        if (colInt > Z) {
          colInt = colInt - Z + A - 1;
        }
        if (rowInt > V) {
          rowInt = rowInt - V + A - 1;
          rollover = true;
        } else {
          rollover = false;
        }
        if (rowInt === I || rowOrigin < I && rowInt > I || (rowInt > I || rowOrigin < I) && rollover) {
          rowInt++;
        }
        if (rowInt === O || rowOrigin < O && rowInt > O || (rowInt > O || rowOrigin < O) && rollover) {
          rowInt++;
          if (rowInt === I) {
            rowInt++;
          }
        }
        if (rowInt > V) {
          rowInt = rowInt - V + A - 1;
        }
        var twoLetter = String.fromCharCode(colInt) + String.fromCharCode(rowInt);
        return twoLetter;
      }
      function decode(mgrsString) {
        if (mgrsString && mgrsString.length === 0) {
          throw "MGRSPoint coverting from nothing";
        }
        var length = mgrsString.length;
        var hunK = null;
        var sb = "";
        var testChar;
        var i2 = 0;
        while (!/[A-Z]/.test(testChar = mgrsString.charAt(i2))) {
          if (i2 >= 2) {
            throw "MGRSPoint bad conversion from: " + mgrsString;
          }
          sb += testChar;
          i2++;
        }
        var zoneNumber = parseInt(sb, 10);
        if (i2 === 0 || i2 + 3 > length) {
          throw "MGRSPoint bad conversion from: " + mgrsString;
        }
        var zoneLetter = mgrsString.charAt(i2++);
        if (zoneLetter <= "A" || zoneLetter === "B" || zoneLetter === "Y" || zoneLetter >= "Z" || zoneLetter === "I" || zoneLetter === "O") {
          throw "MGRSPoint zone letter " + zoneLetter + " not handled: " + mgrsString;
        }
        hunK = mgrsString.substring(i2, i2 += 2);
        var set = get100kSetForZone(zoneNumber);
        var east100k = getEastingFromChar(hunK.charAt(0), set);
        var north100k = getNorthingFromChar(hunK.charAt(1), set);
        while (north100k < getMinNorthing(zoneLetter)) {
          north100k += 2e6;
        }
        var remainder = length - i2;
        if (remainder % 2 !== 0) {
          throw "MGRSPoint has to have an even number \nof digits after the zone letter and two 100km letters - front \nhalf for easting meters, second half for \nnorthing meters" + mgrsString;
        }
        var sep = remainder / 2;
        var sepEasting = 0;
        var sepNorthing = 0;
        var accuracyBonus, sepEastingString, sepNorthingString, easting, northing;
        if (sep > 0) {
          accuracyBonus = 1e5 / Math.pow(10, sep);
          sepEastingString = mgrsString.substring(i2, i2 + sep);
          sepEasting = parseFloat(sepEastingString) * accuracyBonus;
          sepNorthingString = mgrsString.substring(i2 + sep);
          sepNorthing = parseFloat(sepNorthingString) * accuracyBonus;
        }
        easting = sepEasting + east100k;
        northing = sepNorthing + north100k;
        return {
          easting,
          northing,
          zoneLetter,
          zoneNumber,
          accuracy: accuracyBonus
        };
      }
      function getEastingFromChar(e, set) {
        var curCol = SET_ORIGIN_COLUMN_LETTERS.charCodeAt(set - 1);
        var eastingValue = 1e5;
        var rewindMarker = false;
        while (curCol !== e.charCodeAt(0)) {
          curCol++;
          if (curCol === I) {
            curCol++;
          }
          if (curCol === O) {
            curCol++;
          }
          if (curCol > Z) {
            if (rewindMarker) {
              throw "Bad character: " + e;
            }
            curCol = A;
            rewindMarker = true;
          }
          eastingValue += 1e5;
        }
        return eastingValue;
      }
      function getNorthingFromChar(n, set) {
        if (n > "V") {
          throw "MGRSPoint given invalid Northing " + n;
        }
        var curRow = SET_ORIGIN_ROW_LETTERS.charCodeAt(set - 1);
        var northingValue = 0;
        var rewindMarker = false;
        while (curRow !== n.charCodeAt(0)) {
          curRow++;
          if (curRow === I) {
            curRow++;
          }
          if (curRow === O) {
            curRow++;
          }
          if (curRow > V) {
            if (rewindMarker) {
              throw "Bad character: " + n;
            }
            curRow = A;
            rewindMarker = true;
          }
          northingValue += 1e5;
        }
        return northingValue;
      }
      function getMinNorthing(zoneLetter) {
        var northing;
        switch (zoneLetter) {
          case "C":
            northing = 11e5;
            break;
          case "D":
            northing = 2e6;
            break;
          case "E":
            northing = 28e5;
            break;
          case "F":
            northing = 37e5;
            break;
          case "G":
            northing = 46e5;
            break;
          case "H":
            northing = 55e5;
            break;
          case "J":
            northing = 64e5;
            break;
          case "K":
            northing = 73e5;
            break;
          case "L":
            northing = 82e5;
            break;
          case "M":
            northing = 91e5;
            break;
          case "N":
            northing = 0;
            break;
          case "P":
            northing = 8e5;
            break;
          case "Q":
            northing = 17e5;
            break;
          case "R":
            northing = 26e5;
            break;
          case "S":
            northing = 35e5;
            break;
          case "T":
            northing = 44e5;
            break;
          case "U":
            northing = 53e5;
            break;
          case "V":
            northing = 62e5;
            break;
          case "W":
            northing = 7e6;
            break;
          case "X":
            northing = 79e5;
            break;
          default:
            northing = -1;
        }
        if (northing >= 0) {
          return northing;
        } else {
          throw "Invalid zone letter: " + zoneLetter;
        }
      }
      function Point(x, y, z) {
        if (!(this instanceof Point)) {
          return new Point(x, y, z);
        }
        if (Array.isArray(x)) {
          this.x = x[0];
          this.y = x[1];
          this.z = x[2] || 0;
        } else if (typeof x === "object") {
          this.x = x.x;
          this.y = x.y;
          this.z = x.z || 0;
        } else if (typeof x === "string" && typeof y === "undefined") {
          var coords = x.split(",");
          this.x = parseFloat(coords[0]);
          this.y = parseFloat(coords[1]);
          this.z = parseFloat(coords[2]) || 0;
        } else {
          this.x = x;
          this.y = y;
          this.z = z || 0;
        }
        console.warn("proj4.Point will be removed in version 3, use proj4.toPoint");
      }
      Point.fromMGRS = function(mgrsStr) {
        return new Point(toPoint(mgrsStr));
      };
      Point.prototype.toMGRS = function(accuracy) {
        return forward$y([this.x, this.y], accuracy);
      };
      var C00 = 1;
      var C02 = 0.25;
      var C04 = 0.046875;
      var C06 = 0.01953125;
      var C08 = 0.01068115234375;
      var C22 = 0.75;
      var C44 = 0.46875;
      var C46 = 0.013020833333333334;
      var C48 = 0.007120768229166667;
      var C66 = 0.3645833333333333;
      var C68 = 0.005696614583333333;
      var C88 = 0.3076171875;
      function pj_enfn(es) {
        var en = [];
        en[0] = C00 - es * (C02 + es * (C04 + es * (C06 + es * C08)));
        en[1] = es * (C22 - es * (C04 + es * (C06 + es * C08)));
        var t = es * es;
        en[2] = t * (C44 - es * (C46 + es * C48));
        t *= es;
        en[3] = t * (C66 - es * C68);
        en[4] = t * es * C88;
        return en;
      }
      function pj_mlfn(phi, sphi, cphi, en) {
        cphi *= sphi;
        sphi *= sphi;
        return en[0] * phi - cphi * (en[1] + sphi * (en[2] + sphi * (en[3] + sphi * en[4])));
      }
      var MAX_ITER$3 = 20;
      function pj_inv_mlfn(arg, es, en) {
        var k = 1 / (1 - es);
        var phi = arg;
        for (var i2 = MAX_ITER$3; i2; --i2) {
          var s = Math.sin(phi);
          var t = 1 - es * s * s;
          t = (pj_mlfn(phi, s, Math.cos(phi), en) - arg) * (t * Math.sqrt(t)) * k;
          phi -= t;
          if (Math.abs(t) < EPSLN) {
            return phi;
          }
        }
        return phi;
      }
      function init$A() {
        if (this.es) {
          this.en = pj_enfn(this.es);
          this.ml0 = pj_mlfn(this.lat0, Math.sin(this.lat0), Math.cos(this.lat0), this.en);
        }
      }
      function forward$x(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var delta_lon = adjust_lon(lon - this.long0, this.over);
        var con;
        var x, y;
        var sin_phi = Math.sin(lat);
        var cos_phi = Math.cos(lat);
        if (!this.es) {
          var b = cos_phi * Math.sin(delta_lon);
          if (Math.abs(Math.abs(b) - 1) < EPSLN) {
            return 93;
          } else {
            x = 0.5 * this.a * this.k0 * Math.log((1 + b) / (1 - b)) + this.x0;
            y = cos_phi * Math.cos(delta_lon) / Math.sqrt(1 - Math.pow(b, 2));
            b = Math.abs(y);
            if (b >= 1) {
              if (b - 1 > EPSLN) {
                return 93;
              } else {
                y = 0;
              }
            } else {
              y = Math.acos(y);
            }
            if (lat < 0) {
              y = -y;
            }
            y = this.a * this.k0 * (y - this.lat0) + this.y0;
          }
        } else {
          var al = cos_phi * delta_lon;
          var als = Math.pow(al, 2);
          var c2 = this.ep2 * Math.pow(cos_phi, 2);
          var cs = Math.pow(c2, 2);
          var tq = Math.abs(cos_phi) > EPSLN ? Math.tan(lat) : 0;
          var t = Math.pow(tq, 2);
          var ts = Math.pow(t, 2);
          con = 1 - this.es * Math.pow(sin_phi, 2);
          al = al / Math.sqrt(con);
          var ml = pj_mlfn(lat, sin_phi, cos_phi, this.en);
          x = this.a * (this.k0 * al * (1 + als / 6 * (1 - t + c2 + als / 20 * (5 - 18 * t + ts + 14 * c2 - 58 * t * c2 + als / 42 * (61 + 179 * ts - ts * t - 479 * t))))) + this.x0;
          y = this.a * (this.k0 * (ml - this.ml0 + sin_phi * delta_lon * al / 2 * (1 + als / 12 * (5 - t + 9 * c2 + 4 * cs + als / 30 * (61 + ts - 58 * t + 270 * c2 - 330 * t * c2 + als / 56 * (1385 + 543 * ts - ts * t - 3111 * t)))))) + this.y0;
        }
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$x(p2) {
        var con, phi;
        var lat, lon;
        var x = (p2.x - this.x0) * (1 / this.a);
        var y = (p2.y - this.y0) * (1 / this.a);
        if (!this.es) {
          var f = Math.exp(x / this.k0);
          var g = 0.5 * (f - 1 / f);
          var temp = this.lat0 + y / this.k0;
          var h = Math.cos(temp);
          con = Math.sqrt((1 - Math.pow(h, 2)) / (1 + Math.pow(g, 2)));
          lat = Math.asin(con);
          if (y < 0) {
            lat = -lat;
          }
          if (g === 0 && h === 0) {
            lon = 0;
          } else {
            lon = adjust_lon(Math.atan2(g, h) + this.long0, this.over);
          }
        } else {
          con = this.ml0 + y / this.k0;
          phi = pj_inv_mlfn(con, this.es, this.en);
          if (Math.abs(phi) < HALF_PI) {
            var sin_phi = Math.sin(phi);
            var cos_phi = Math.cos(phi);
            var tan_phi = Math.abs(cos_phi) > EPSLN ? Math.tan(phi) : 0;
            var c2 = this.ep2 * Math.pow(cos_phi, 2);
            var cs = Math.pow(c2, 2);
            var t = Math.pow(tan_phi, 2);
            var ts = Math.pow(t, 2);
            con = 1 - this.es * Math.pow(sin_phi, 2);
            var d = x * Math.sqrt(con) / this.k0;
            var ds = Math.pow(d, 2);
            con = con * tan_phi;
            lat = phi - con * ds / (1 - this.es) * 0.5 * (1 - ds / 12 * (5 + 3 * t - 9 * c2 * t + c2 - 4 * cs - ds / 30 * (61 + 90 * t - 252 * c2 * t + 45 * ts + 46 * c2 - ds / 56 * (1385 + 3633 * t + 4095 * ts + 1574 * ts * t))));
            lon = adjust_lon(this.long0 + d * (1 - ds / 6 * (1 + 2 * t + c2 - ds / 20 * (5 + 28 * t + 24 * ts + 8 * c2 * t + 6 * c2 - ds / 42 * (61 + 662 * t + 1320 * ts + 720 * ts * t)))) / cos_phi, this.over);
          } else {
            lat = HALF_PI * sign(y);
            lon = 0;
          }
        }
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$z = ["Fast_Transverse_Mercator", "Fast Transverse Mercator"];
      var tmerc_approx = {
        init: init$A,
        forward: forward$x,
        inverse: inverse$x,
        names: names$z
      };
      function sinh(x) {
        var r = Math.exp(x);
        r = (r - 1 / r) / 2;
        return r;
      }
      function hypot(x, y) {
        x = Math.abs(x);
        y = Math.abs(y);
        var a = Math.max(x, y);
        var b = Math.min(x, y) / (a ? a : 1);
        return a * Math.sqrt(1 + Math.pow(b, 2));
      }
      function log1py(x) {
        var y = 1 + x;
        var z = y - 1;
        return z === 0 ? x : x * Math.log(y) / z;
      }
      function asinhy(x) {
        var y = Math.abs(x);
        y = log1py(y * (1 + y / (hypot(1, y) + 1)));
        return x < 0 ? -y : y;
      }
      function gatg(pp, B, cos2B, sin2B) {
        var cos_2B = 2 * (cos2B === void 0 ? Math.cos(2 * B) : cos2B);
        var i2 = pp.length - 1;
        var h1 = pp[i2];
        var h2 = 0;
        var h;
        while (--i2 >= 0) {
          h = -h2 + cos_2B * h1 + pp[i2];
          h2 = h1;
          h1 = h;
        }
        return B + h * (sin2B === void 0 ? Math.sin(2 * B) : sin2B);
      }
      function clens(pp, arg_r) {
        var r = 2 * Math.cos(arg_r);
        var i2 = pp.length - 1;
        var hr1 = pp[i2];
        var hr2 = 0;
        var hr;
        while (--i2 >= 0) {
          hr = -hr2 + r * hr1 + pp[i2];
          hr2 = hr1;
          hr1 = hr;
        }
        return Math.sin(arg_r) * hr;
      }
      function cosh(x) {
        var r = Math.exp(x);
        r = (r + 1 / r) / 2;
        return r;
      }
      function clens_cmplx(pp, arg_r, arg_i) {
        var sin_arg_r = Math.sin(arg_r);
        var cos_arg_r = Math.cos(arg_r);
        var sinh_arg_i = sinh(arg_i);
        var cosh_arg_i = cosh(arg_i);
        var r = 2 * cos_arg_r * cosh_arg_i;
        var i2 = -2 * sin_arg_r * sinh_arg_i;
        var j = pp.length - 1;
        var hr = pp[j];
        var hi1 = 0;
        var hr1 = 0;
        var hi = 0;
        var hr2;
        var hi2;
        while (--j >= 0) {
          hr2 = hr1;
          hi2 = hi1;
          hr1 = hr;
          hi1 = hi;
          hr = -hr2 + r * hr1 - i2 * hi1 + pp[j];
          hi = -hi2 + i2 * hr1 + r * hi1;
        }
        r = sin_arg_r * cosh_arg_i;
        i2 = cos_arg_r * sinh_arg_i;
        return [r * hr - i2 * hi, r * hi + i2 * hr];
      }
      function init$z() {
        if (!this.approx && (isNaN(this.es) || this.es <= 0)) {
          throw new Error('Incorrect elliptical usage. Try using the +approx option in the proj string, or PROJECTION["Fast_Transverse_Mercator"] in the WKT.');
        }
        if (this.approx) {
          tmerc_approx.init.apply(this);
          this.forward = tmerc_approx.forward;
          this.inverse = tmerc_approx.inverse;
        }
        this.k0 = this.k0 !== void 0 ? this.k0 : 1;
        this.cgb = [];
        this.cbg = [];
        this.utg = [];
        this.gtu = [];
        var f = this.es / (1 + Math.sqrt(1 - this.es));
        var n = f / (2 - f);
        var np = n;
        this.cgb[0] = n * (2 + n * (-2 / 3 + n * (-2 + n * (116 / 45 + n * (26 / 45 + n * (-2854 / 675))))));
        this.cbg[0] = n * (-2 + n * (2 / 3 + n * (4 / 3 + n * (-82 / 45 + n * (32 / 45 + n * (4642 / 4725))))));
        np = np * n;
        this.cgb[1] = np * (7 / 3 + n * (-8 / 5 + n * (-227 / 45 + n * (2704 / 315 + n * (2323 / 945)))));
        this.cbg[1] = np * (5 / 3 + n * (-16 / 15 + n * (-13 / 9 + n * (904 / 315 + n * (-1522 / 945)))));
        np = np * n;
        this.cgb[2] = np * (56 / 15 + n * (-136 / 35 + n * (-1262 / 105 + n * (73814 / 2835))));
        this.cbg[2] = np * (-26 / 15 + n * (34 / 21 + n * (8 / 5 + n * (-12686 / 2835))));
        np = np * n;
        this.cgb[3] = np * (4279 / 630 + n * (-332 / 35 + n * (-399572 / 14175)));
        this.cbg[3] = np * (1237 / 630 + n * (-12 / 5 + n * (-24832 / 14175)));
        np = np * n;
        this.cgb[4] = np * (4174 / 315 + n * (-144838 / 6237));
        this.cbg[4] = np * (-734 / 315 + n * (109598 / 31185));
        np = np * n;
        this.cgb[5] = np * (601676 / 22275);
        this.cbg[5] = np * (444337 / 155925);
        np = Math.pow(n, 2);
        this.Qn = this.k0 / (1 + n) * (1 + np * (1 / 4 + np * (1 / 64 + np / 256)));
        this.utg[0] = n * (-0.5 + n * (2 / 3 + n * (-37 / 96 + n * (1 / 360 + n * (81 / 512 + n * (-96199 / 604800))))));
        this.gtu[0] = n * (0.5 + n * (-2 / 3 + n * (5 / 16 + n * (41 / 180 + n * (-127 / 288 + n * (7891 / 37800))))));
        this.utg[1] = np * (-1 / 48 + n * (-1 / 15 + n * (437 / 1440 + n * (-46 / 105 + n * (1118711 / 3870720)))));
        this.gtu[1] = np * (13 / 48 + n * (-3 / 5 + n * (557 / 1440 + n * (281 / 630 + n * (-1983433 / 1935360)))));
        np = np * n;
        this.utg[2] = np * (-17 / 480 + n * (37 / 840 + n * (209 / 4480 + n * (-5569 / 90720))));
        this.gtu[2] = np * (61 / 240 + n * (-103 / 140 + n * (15061 / 26880 + n * (167603 / 181440))));
        np = np * n;
        this.utg[3] = np * (-4397 / 161280 + n * (11 / 504 + n * (830251 / 7257600)));
        this.gtu[3] = np * (49561 / 161280 + n * (-179 / 168 + n * (6601661 / 7257600)));
        np = np * n;
        this.utg[4] = np * (-4583 / 161280 + n * (108847 / 3991680));
        this.gtu[4] = np * (34729 / 80640 + n * (-3418889 / 1995840));
        np = np * n;
        this.utg[5] = np * (-20648693 / 638668800);
        this.gtu[5] = np * (212378941 / 319334400);
        var Z2 = gatg(this.cbg, this.lat0);
        this.Zb = -this.Qn * (Z2 + clens(this.gtu, 2 * Z2));
      }
      function forward$w(p2) {
        var Ce = adjust_lon(p2.x - this.long0, this.over);
        var Cn = p2.y;
        Cn = gatg(this.cbg, Cn);
        var sin_Cn = Math.sin(Cn);
        var cos_Cn = Math.cos(Cn);
        var sin_Ce = Math.sin(Ce);
        var cos_Ce = Math.cos(Ce);
        Cn = Math.atan2(sin_Cn, cos_Ce * cos_Cn);
        Ce = asinhy(sin_Ce * cos_Cn / hypot(sin_Cn, cos_Cn * cos_Ce));
        var tmp = clens_cmplx(this.gtu, 2 * Cn, 2 * Ce);
        Cn = Cn + tmp[0];
        Ce = Ce + tmp[1];
        var x;
        var y;
        if (Math.abs(Ce) <= 2.623395162778) {
          x = this.a * (this.Qn * Ce) + this.x0;
          y = this.a * (this.Qn * Cn + this.Zb) + this.y0;
        } else {
          x = Infinity;
          y = Infinity;
        }
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$w(p2) {
        var Ce = (p2.x - this.x0) * (1 / this.a);
        var Cn = (p2.y - this.y0) * (1 / this.a);
        Cn = (Cn - this.Zb) / this.Qn;
        Ce = Ce / this.Qn;
        var lon;
        var lat;
        if (Math.abs(Ce) <= 2.623395162778) {
          var tmp = clens_cmplx(this.utg, 2 * Cn, 2 * Ce);
          Cn = Cn + tmp[0];
          Ce = Ce + tmp[1];
          var sinh_Ce = sinh(Ce);
          var sin_Cn = Math.sin(Cn);
          var cos_Cn = Math.cos(Cn);
          var h = hypot(sinh_Ce, cos_Cn);
          Ce = Math.atan2(sinh_Ce, cos_Cn);
          Cn = Math.atan2(sin_Cn, h);
          lon = adjust_lon(Ce + this.long0, this.over);
          var r2 = sin_Cn * sin_Cn + h * h;
          lat = gatg(this.cgb, Cn, (h * h - sin_Cn * sin_Cn) / r2, 2 * sin_Cn * h / r2);
        } else {
          lon = Infinity;
          lat = Infinity;
        }
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$y = ["Extended_Transverse_Mercator", "Extended Transverse Mercator", "etmerc"];
      var etmerc = {
        init: init$z,
        forward: forward$w,
        inverse: inverse$w,
        names: names$y
      };
      function init$y() {
        var impl = this.approx || this.es === 0 ? tmerc_approx : etmerc;
        impl.init.apply(this);
        this.forward = impl.forward;
        this.inverse = impl.inverse;
        if (/south[\W_]*orientated/i.test(this.projName)) {
          this.x0 = -this.x0;
          this.y0 = -this.y0;
          if (this.axis === "enu") {
            this.axis = "wsu";
          }
        }
      }
      var names$x = ["Transverse_Mercator", "Transverse Mercator", "Gauss Kruger", "Gauss_Kruger", "Transverse_Mercator_South_Orientated", "tmerc"];
      var tmerc = {
        init: init$y,
        names: names$x
      };
      function adjust_zone(zone, lon) {
        if (zone === void 0) {
          zone = Math.floor((adjust_lon(lon) + Math.PI) * 30 / Math.PI) + 1;
          if (zone < 0) {
            return 0;
          } else if (zone > 60) {
            return 60;
          }
        }
        return zone;
      }
      var dependsOn = "etmerc";
      function init$x() {
        var zone = adjust_zone(this.zone, this.long0);
        if (zone === void 0) {
          throw new Error("unknown utm zone");
        }
        this.lat0 = 0;
        this.long0 = (6 * Math.abs(zone) - 183) * D2R$1;
        this.x0 = 5e5;
        this.y0 = this.utmSouth ? 1e7 : 0;
        this.k0 = 0.9996;
        etmerc.init.apply(this);
        this.forward = etmerc.forward;
        this.inverse = etmerc.inverse;
      }
      var names$w = ["Universal Transverse Mercator System", "utm"];
      var utm = {
        init: init$x,
        names: names$w,
        dependsOn
      };
      function srat(esinp, exp) {
        return Math.pow((1 - esinp) / (1 + esinp), exp);
      }
      var MAX_ITER$2 = 20;
      function init$w() {
        var sphi = Math.sin(this.lat0);
        var cphi = Math.cos(this.lat0);
        cphi *= cphi;
        this.rc = Math.sqrt(1 - this.es) / (1 - this.es * sphi * sphi);
        this.C = Math.sqrt(1 + this.es * cphi * cphi / (1 - this.es));
        this.phic0 = Math.asin(sphi / this.C);
        this.ratexp = 0.5 * this.C * this.e;
        this.K = Math.tan(0.5 * this.phic0 + FORTPI) / (Math.pow(Math.tan(0.5 * this.lat0 + FORTPI), this.C) * srat(this.e * sphi, this.ratexp));
      }
      function forward$v(p2) {
        var lon = p2.x;
        var lat = p2.y;
        p2.y = 2 * Math.atan(this.K * Math.pow(Math.tan(0.5 * lat + FORTPI), this.C) * srat(this.e * Math.sin(lat), this.ratexp)) - HALF_PI;
        p2.x = this.C * lon;
        return p2;
      }
      function inverse$v(p2) {
        var DEL_TOL = 1e-14;
        var lon = p2.x / this.C;
        var lat = p2.y;
        var num = Math.pow(Math.tan(0.5 * lat + FORTPI) / this.K, 1 / this.C);
        for (var i2 = MAX_ITER$2; i2 > 0; --i2) {
          lat = 2 * Math.atan(num * srat(this.e * Math.sin(p2.y), -0.5 * this.e)) - HALF_PI;
          if (Math.abs(lat - p2.y) < DEL_TOL) {
            break;
          }
          p2.y = lat;
        }
        if (!i2) {
          return null;
        }
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var gauss = {
        init: init$w,
        forward: forward$v,
        inverse: inverse$v
      };
      function init$v() {
        gauss.init.apply(this);
        if (!this.rc) {
          return;
        }
        this.sinc0 = Math.sin(this.phic0);
        this.cosc0 = Math.cos(this.phic0);
        this.R2 = 2 * this.rc;
        if (!this.title) {
          this.title = "Oblique Stereographic Alternative";
        }
      }
      function forward$u(p2) {
        var sinc, cosc, cosl, k;
        p2.x = adjust_lon(p2.x - this.long0, this.over);
        gauss.forward.apply(this, [p2]);
        sinc = Math.sin(p2.y);
        cosc = Math.cos(p2.y);
        cosl = Math.cos(p2.x);
        k = this.k0 * this.R2 / (1 + this.sinc0 * sinc + this.cosc0 * cosc * cosl);
        p2.x = k * cosc * Math.sin(p2.x);
        p2.y = k * (this.cosc0 * sinc - this.sinc0 * cosc * cosl);
        p2.x = this.a * p2.x + this.x0;
        p2.y = this.a * p2.y + this.y0;
        return p2;
      }
      function inverse$u(p2) {
        var sinc, cosc, lon, lat, rho;
        p2.x = (p2.x - this.x0) / this.a;
        p2.y = (p2.y - this.y0) / this.a;
        p2.x /= this.k0;
        p2.y /= this.k0;
        if (rho = hypot(p2.x, p2.y)) {
          var c2 = 2 * Math.atan2(rho, this.R2);
          sinc = Math.sin(c2);
          cosc = Math.cos(c2);
          lat = Math.asin(cosc * this.sinc0 + p2.y * sinc * this.cosc0 / rho);
          lon = Math.atan2(p2.x * sinc, rho * this.cosc0 * cosc - p2.y * this.sinc0 * sinc);
        } else {
          lat = this.phic0;
          lon = 0;
        }
        p2.x = lon;
        p2.y = lat;
        gauss.inverse.apply(this, [p2]);
        p2.x = adjust_lon(p2.x + this.long0, this.over);
        return p2;
      }
      var names$v = ["Stereographic_North_Pole", "Oblique_Stereographic", "sterea", "Oblique Stereographic Alternative", "Double_Stereographic"];
      var sterea = {
        init: init$v,
        forward: forward$u,
        inverse: inverse$u,
        names: names$v
      };
      function ssfn_(phit, sinphi, eccen) {
        sinphi *= eccen;
        return Math.tan(0.5 * (HALF_PI + phit)) * Math.pow((1 - sinphi) / (1 + sinphi), 0.5 * eccen);
      }
      function init$u() {
        this.coslat0 = Math.cos(this.lat0);
        this.sinlat0 = Math.sin(this.lat0);
        if (this.sphere) {
          if (!isNaN(this.lat_ts) && Math.abs(this.coslat0) <= EPSLN) {
            this.k0 = 0.5 * (1 + sign(this.lat0) * Math.sin(this.lat_ts));
          }
        } else {
          if (Math.abs(this.coslat0) <= EPSLN) {
            if (this.lat0 > 0) {
              this.con = 1;
            } else {
              this.con = -1;
            }
          }
          this.cons = Math.sqrt(Math.pow(1 + this.e, 1 + this.e) * Math.pow(1 - this.e, 1 - this.e));
          if (!isNaN(this.lat_ts) && Math.abs(this.coslat0) <= EPSLN && Math.abs(Math.cos(this.lat_ts)) > EPSLN) {
            this.k0 = 0.5 * this.cons * msfnz(this.e, Math.sin(this.lat_ts), Math.cos(this.lat_ts)) / tsfnz(this.e, this.con * this.lat_ts, this.con * Math.sin(this.lat_ts));
          }
          this.ms1 = msfnz(this.e, this.sinlat0, this.coslat0);
          this.X0 = 2 * Math.atan(ssfn_(this.lat0, this.sinlat0, this.e)) - HALF_PI;
          this.cosX0 = Math.cos(this.X0);
          this.sinX0 = Math.sin(this.X0);
        }
      }
      function forward$t(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var sinlat = Math.sin(lat);
        var coslat = Math.cos(lat);
        var A5, X, sinX, cosX, ts, rh;
        var dlon = adjust_lon(lon - this.long0, this.over);
        if (Math.abs(Math.abs(lon - this.long0) - Math.PI) <= EPSLN && Math.abs(lat + this.lat0) <= EPSLN) {
          p2.x = NaN;
          p2.y = NaN;
          return p2;
        }
        if (this.sphere) {
          A5 = 2 * this.k0 / (1 + this.sinlat0 * sinlat + this.coslat0 * coslat * Math.cos(dlon));
          p2.x = this.a * A5 * coslat * Math.sin(dlon) + this.x0;
          p2.y = this.a * A5 * (this.coslat0 * sinlat - this.sinlat0 * coslat * Math.cos(dlon)) + this.y0;
          return p2;
        } else {
          X = 2 * Math.atan(ssfn_(lat, sinlat, this.e)) - HALF_PI;
          cosX = Math.cos(X);
          sinX = Math.sin(X);
          if (Math.abs(this.coslat0) <= EPSLN) {
            ts = tsfnz(this.e, lat * this.con, this.con * sinlat);
            rh = 2 * this.a * this.k0 * ts / this.cons;
            p2.x = this.x0 + rh * Math.sin(lon - this.long0);
            p2.y = this.y0 - this.con * rh * Math.cos(lon - this.long0);
            return p2;
          } else if (Math.abs(this.sinlat0) < EPSLN) {
            A5 = 2 * this.a * this.k0 / (1 + cosX * Math.cos(dlon));
            p2.y = A5 * sinX;
          } else {
            A5 = 2 * this.a * this.k0 * this.ms1 / (this.cosX0 * (1 + this.sinX0 * sinX + this.cosX0 * cosX * Math.cos(dlon)));
            p2.y = A5 * (this.cosX0 * sinX - this.sinX0 * cosX * Math.cos(dlon)) + this.y0;
          }
          p2.x = A5 * cosX * Math.sin(dlon) + this.x0;
        }
        return p2;
      }
      function inverse$t(p2) {
        p2.x -= this.x0;
        p2.y -= this.y0;
        var lon, lat, ts, ce, Chi;
        var rh = Math.sqrt(p2.x * p2.x + p2.y * p2.y);
        if (this.sphere) {
          var c2 = 2 * Math.atan(rh / (2 * this.a * this.k0));
          lon = this.long0;
          lat = this.lat0;
          if (rh <= EPSLN) {
            p2.x = lon;
            p2.y = lat;
            return p2;
          }
          lat = Math.asin(Math.cos(c2) * this.sinlat0 + p2.y * Math.sin(c2) * this.coslat0 / rh);
          if (Math.abs(this.coslat0) < EPSLN) {
            if (this.lat0 > 0) {
              lon = adjust_lon(this.long0 + Math.atan2(p2.x, -1 * p2.y), this.over);
            } else {
              lon = adjust_lon(this.long0 + Math.atan2(p2.x, p2.y), this.over);
            }
          } else {
            lon = adjust_lon(this.long0 + Math.atan2(p2.x * Math.sin(c2), rh * this.coslat0 * Math.cos(c2) - p2.y * this.sinlat0 * Math.sin(c2)), this.over);
          }
          p2.x = lon;
          p2.y = lat;
          return p2;
        } else {
          if (Math.abs(this.coslat0) <= EPSLN) {
            if (rh <= EPSLN) {
              lat = this.lat0;
              lon = this.long0;
              p2.x = lon;
              p2.y = lat;
              return p2;
            }
            p2.x *= this.con;
            p2.y *= this.con;
            ts = rh * this.cons / (2 * this.a * this.k0);
            lat = this.con * phi2z(this.e, ts);
            lon = this.con * adjust_lon(this.con * this.long0 + Math.atan2(p2.x, -1 * p2.y), this.over);
          } else {
            ce = 2 * Math.atan(rh * this.cosX0 / (2 * this.a * this.k0 * this.ms1));
            lon = this.long0;
            if (rh <= EPSLN) {
              Chi = this.X0;
            } else {
              Chi = Math.asin(Math.cos(ce) * this.sinX0 + p2.y * Math.sin(ce) * this.cosX0 / rh);
              lon = adjust_lon(this.long0 + Math.atan2(p2.x * Math.sin(ce), rh * this.cosX0 * Math.cos(ce) - p2.y * this.sinX0 * Math.sin(ce)), this.over);
            }
            lat = -1 * phi2z(this.e, Math.tan(0.5 * (HALF_PI + Chi)));
          }
        }
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$u = ["stere", "Stereographic_South_Pole", "Polar_Stereographic_variant_A", "Polar_Stereographic_variant_B", "Polar_Stereographic"];
      var stere = {
        init: init$u,
        forward: forward$t,
        inverse: inverse$t,
        names: names$u,
        ssfn_
      };
      function init$t() {
        if (!this.k0) {
          this.k0 = 1;
        }
        var phy0 = this.lat0;
        this.lambda0 = this.long0;
        var sinPhy0 = Math.sin(phy0);
        var semiMajorAxis = this.a;
        var invF = this.rf;
        var flattening = 1 / invF;
        var e2 = 2 * flattening - Math.pow(flattening, 2);
        var e = this.e = Math.sqrt(e2);
        this.R = this.k0 * semiMajorAxis * Math.sqrt(1 - e2) / (1 - e2 * Math.pow(sinPhy0, 2));
        this.alpha = Math.sqrt(1 + e2 / (1 - e2) * Math.pow(Math.cos(phy0), 4));
        this.b0 = Math.asin(sinPhy0 / this.alpha);
        var k1 = Math.log(Math.tan(Math.PI / 4 + this.b0 / 2));
        var k2 = Math.log(Math.tan(Math.PI / 4 + phy0 / 2));
        var k3 = Math.log((1 + e * sinPhy0) / (1 - e * sinPhy0));
        this.K = k1 - this.alpha * k2 + this.alpha * e / 2 * k3;
      }
      function forward$s(p2) {
        var Sa1 = Math.log(Math.tan(Math.PI / 4 - p2.y / 2));
        var Sa2 = this.e / 2 * Math.log((1 + this.e * Math.sin(p2.y)) / (1 - this.e * Math.sin(p2.y)));
        var S = -this.alpha * (Sa1 + Sa2) + this.K;
        var b = 2 * (Math.atan(Math.exp(S)) - Math.PI / 4);
        var I2 = this.alpha * (p2.x - this.lambda0);
        var rotI = Math.atan(Math.sin(I2) / (Math.sin(this.b0) * Math.tan(b) + Math.cos(this.b0) * Math.cos(I2)));
        var rotB = Math.asin(Math.cos(this.b0) * Math.sin(b) - Math.sin(this.b0) * Math.cos(b) * Math.cos(I2));
        p2.y = this.R / 2 * Math.log((1 + Math.sin(rotB)) / (1 - Math.sin(rotB))) + this.y0;
        p2.x = this.R * rotI + this.x0;
        return p2;
      }
      function inverse$s(p2) {
        var Y = p2.x - this.x0;
        var X = p2.y - this.y0;
        var rotI = Y / this.R;
        var rotB = 2 * (Math.atan(Math.exp(X / this.R)) - Math.PI / 4);
        var b = Math.asin(Math.cos(this.b0) * Math.sin(rotB) + Math.sin(this.b0) * Math.cos(rotB) * Math.cos(rotI));
        var I2 = Math.atan(Math.sin(rotI) / (Math.cos(this.b0) * Math.cos(rotI) - Math.sin(this.b0) * Math.tan(rotB)));
        var lambda = this.lambda0 + I2 / this.alpha;
        var S = 0;
        var phy = b;
        var prevPhy = -1e3;
        var iteration = 0;
        while (Math.abs(phy - prevPhy) > 1e-7) {
          if (++iteration > 20) {
            return;
          }
          S = 1 / this.alpha * (Math.log(Math.tan(Math.PI / 4 + b / 2)) - this.K) + this.e * Math.log(Math.tan(Math.PI / 4 + Math.asin(this.e * Math.sin(phy)) / 2));
          prevPhy = phy;
          phy = 2 * Math.atan(Math.exp(S)) - Math.PI / 2;
        }
        p2.x = lambda;
        p2.y = phy;
        return p2;
      }
      var names$t = ["somerc"];
      var somerc = {
        init: init$t,
        forward: forward$s,
        inverse: inverse$s,
        names: names$t
      };
      var TOL = 1e-7;
      function isTypeA(P) {
        var typeAProjections = ["Hotine_Oblique_Mercator", "Hotine_Oblique_Mercator_variant_A", "Hotine_Oblique_Mercator_Azimuth_Natural_Origin"];
        var projectionName = typeof P.projName === "object" ? Object.keys(P.projName)[0] : P.projName;
        return "no_uoff" in P || "no_off" in P || typeAProjections.indexOf(projectionName) !== -1 || typeAProjections.indexOf(getNormalizedProjName(projectionName)) !== -1;
      }
      function init$s() {
        var con, com, cosph0, D, F, H, L, sinph0, p2, J, gamma = 0, gamma0, lamc = 0, lam1 = 0, lam2 = 0, phi1 = 0, phi2 = 0, alpha_c = 0;
        if (!this.k0) {
          this.k0 = 1;
        }
        this.no_off = isTypeA(this);
        this.no_rot = "no_rot" in this;
        var alp = false;
        if ("alpha" in this) {
          alp = true;
        }
        var gam = false;
        if ("rectified_grid_angle" in this) {
          gam = true;
        }
        if (alp) {
          alpha_c = this.alpha;
        }
        if (gam) {
          gamma = this.rectified_grid_angle;
          if (!alp) {
            alpha_c = 0;
            alp = true;
          }
        }
        if (alp || gam) {
          lamc = this.longc;
        } else {
          lam1 = this.long1;
          phi1 = this.lat1;
          lam2 = this.long2;
          phi2 = this.lat2;
          if (Math.abs(phi1 - phi2) <= TOL || (con = Math.abs(phi1)) <= TOL || Math.abs(con - HALF_PI) <= TOL || Math.abs(Math.abs(this.lat0) - HALF_PI) <= TOL || Math.abs(Math.abs(phi2) - HALF_PI) <= TOL) {
            throw new Error();
          }
        }
        var one_es = 1 - this.es;
        com = Math.sqrt(one_es);
        if (Math.abs(this.lat0) > EPSLN) {
          sinph0 = Math.sin(this.lat0);
          cosph0 = Math.cos(this.lat0);
          con = 1 - this.es * sinph0 * sinph0;
          this.B = cosph0 * cosph0;
          this.B = Math.sqrt(1 + this.es * this.B * this.B / one_es);
          this.A = this.B * this.k0 * com / con;
          D = this.B * com / (cosph0 * Math.sqrt(con));
          F = D * D - 1;
          if (F <= 0) {
            F = 0;
          } else {
            F = Math.sqrt(F);
            if (this.lat0 < 0) {
              F = -F;
            }
          }
          this.E = F += D;
          this.E *= Math.pow(tsfnz(this.e, this.lat0, sinph0), this.B);
        } else {
          this.B = 1 / com;
          this.A = this.k0;
          this.E = D = F = 1;
        }
        if (alp || gam) {
          if (alp) {
            gamma0 = Math.asin(Math.sin(alpha_c) / D);
            if (!gam) {
              gamma = alpha_c;
            }
          } else {
            gamma0 = gamma;
            alpha_c = Math.asin(D * Math.sin(gamma0));
          }
          this.lam0 = lamc - Math.asin(0.5 * (F - 1 / F) * Math.tan(gamma0)) / this.B;
        } else {
          H = Math.pow(tsfnz(this.e, phi1, Math.sin(phi1)), this.B);
          L = Math.pow(tsfnz(this.e, phi2, Math.sin(phi2)), this.B);
          F = this.E / H;
          p2 = (L - H) / (L + H);
          J = this.E * this.E;
          J = (J - L * H) / (J + L * H);
          con = lam1 - lam2;
          if (con < -Math.PI) {
            lam2 -= TWO_PI;
          } else if (con > Math.PI) {
            lam2 += TWO_PI;
          }
          this.lam0 = adjust_lon(0.5 * (lam1 + lam2) - Math.atan(J * Math.tan(0.5 * this.B * (lam1 - lam2)) / p2) / this.B, this.over);
          gamma0 = Math.atan(2 * Math.sin(this.B * adjust_lon(lam1 - this.lam0, this.over)) / (F - 1 / F));
          gamma = alpha_c = Math.asin(D * Math.sin(gamma0));
        }
        this.singam = Math.sin(gamma0);
        this.cosgam = Math.cos(gamma0);
        this.sinrot = Math.sin(gamma);
        this.cosrot = Math.cos(gamma);
        this.rB = 1 / this.B;
        this.ArB = this.A * this.rB;
        this.BrA = 1 / this.ArB;
        if (this.no_off) {
          this.u_0 = 0;
        } else {
          this.u_0 = Math.abs(this.ArB * Math.atan(Math.sqrt(D * D - 1) / Math.cos(alpha_c)));
          if (this.lat0 < 0) {
            this.u_0 = -this.u_0;
          }
        }
        F = 0.5 * gamma0;
        this.v_pole_n = this.ArB * Math.log(Math.tan(FORTPI - F));
        this.v_pole_s = this.ArB * Math.log(Math.tan(FORTPI + F));
      }
      function forward$r(p2) {
        var coords = {};
        var S, T, U2, V2, W, temp, u2, v2;
        p2.x = p2.x - this.lam0;
        if (Math.abs(Math.abs(p2.y) - HALF_PI) > EPSLN) {
          W = this.E / Math.pow(tsfnz(this.e, p2.y, Math.sin(p2.y)), this.B);
          temp = 1 / W;
          S = 0.5 * (W - temp);
          T = 0.5 * (W + temp);
          V2 = Math.sin(this.B * p2.x);
          U2 = (S * this.singam - V2 * this.cosgam) / T;
          if (Math.abs(Math.abs(U2) - 1) < EPSLN) {
            throw new Error();
          }
          v2 = 0.5 * this.ArB * Math.log((1 - U2) / (1 + U2));
          temp = Math.cos(this.B * p2.x);
          if (Math.abs(temp) < TOL) {
            u2 = this.A * p2.x;
          } else {
            u2 = this.ArB * Math.atan2(S * this.cosgam + V2 * this.singam, temp);
          }
        } else {
          v2 = p2.y > 0 ? this.v_pole_n : this.v_pole_s;
          u2 = this.ArB * p2.y;
        }
        if (this.no_rot) {
          coords.x = u2;
          coords.y = v2;
        } else {
          u2 -= this.u_0;
          coords.x = v2 * this.cosrot + u2 * this.sinrot;
          coords.y = u2 * this.cosrot - v2 * this.sinrot;
        }
        coords.x = this.a * coords.x + this.x0;
        coords.y = this.a * coords.y + this.y0;
        if (p2.z !== void 0) {
          coords.z = p2.z;
        }
        if (p2.m !== void 0) {
          coords.m = p2.m;
        }
        return coords;
      }
      function inverse$r(p2) {
        var u2, v2, Qp, Sp, Tp, Vp, Up;
        var coords = {};
        p2.x = (p2.x - this.x0) * (1 / this.a);
        p2.y = (p2.y - this.y0) * (1 / this.a);
        if (this.no_rot) {
          v2 = p2.y;
          u2 = p2.x;
        } else {
          v2 = p2.x * this.cosrot - p2.y * this.sinrot;
          u2 = p2.y * this.cosrot + p2.x * this.sinrot + this.u_0;
        }
        Qp = Math.exp(-this.BrA * v2);
        Sp = 0.5 * (Qp - 1 / Qp);
        Tp = 0.5 * (Qp + 1 / Qp);
        Vp = Math.sin(this.BrA * u2);
        Up = (Vp * this.cosgam + Sp * this.singam) / Tp;
        if (Math.abs(Math.abs(Up) - 1) < EPSLN) {
          coords.x = 0;
          coords.y = Up < 0 ? -HALF_PI : HALF_PI;
        } else {
          coords.y = this.E / Math.sqrt((1 + Up) / (1 - Up));
          coords.y = phi2z(this.e, Math.pow(coords.y, 1 / this.B));
          if (coords.y === Infinity) {
            throw new Error();
          }
          coords.x = -this.rB * Math.atan2(Sp * this.cosgam - Vp * this.singam, Math.cos(this.BrA * u2));
        }
        coords.x += this.lam0;
        if (p2.z !== void 0) {
          coords.z = p2.z;
        }
        if (p2.m !== void 0) {
          coords.m = p2.m;
        }
        return coords;
      }
      var names$s = ["Hotine_Oblique_Mercator", "Hotine Oblique Mercator", "Hotine_Oblique_Mercator_variant_A", "Hotine_Oblique_Mercator_Variant_B", "Hotine_Oblique_Mercator_Azimuth_Natural_Origin", "Hotine_Oblique_Mercator_Two_Point_Natural_Origin", "Hotine_Oblique_Mercator_Azimuth_Center", "Oblique_Mercator", "omerc"];
      var omerc = {
        init: init$s,
        forward: forward$r,
        inverse: inverse$r,
        names: names$s
      };
      function init$r() {
        if (!this.lat2) {
          this.lat2 = this.lat1;
        }
        if (!this.k0) {
          this.k0 = 1;
        }
        if (/west[\W_]*orientated/i.test(this.projName)) {
          this.x0 = -this.x0;
          if (this.axis === "enu") {
            this.axis = "wnu";
          }
        }
        if (Math.abs(this.lat1 + this.lat2) < EPSLN) {
          return;
        }
        var temp = this.b / this.a;
        this.e = Math.sqrt(1 - temp * temp);
        var sin1 = Math.sin(this.lat1);
        var cos1 = Math.cos(this.lat1);
        var ms1 = msfnz(this.e, sin1, cos1);
        var ts1 = tsfnz(this.e, this.lat1, sin1);
        var sin2 = Math.sin(this.lat2);
        var cos2 = Math.cos(this.lat2);
        var ms2 = msfnz(this.e, sin2, cos2);
        var ts2 = tsfnz(this.e, this.lat2, sin2);
        var ts0 = tsfnz(this.e, this.lat0, Math.sin(this.lat0));
        if (Math.abs(this.lat1 - this.lat2) > EPSLN) {
          this.ns = Math.log(ms1 / ms2) / Math.log(ts1 / ts2);
        } else {
          this.ns = sin1;
        }
        if (isNaN(this.ns)) {
          this.ns = sin1;
        }
        this.f0 = ms1 / (this.ns * Math.pow(ts1, this.ns));
        this.rh = Math.abs(Math.abs(this.lat0) - HALF_PI) < EPSLN ? 0 : this.a * this.f0 * Math.pow(ts0, this.ns);
        if (!this.title) {
          this.title = "Lambert Conformal Conic";
        }
      }
      function forward$q(p2) {
        var lon = p2.x;
        var lat = p2.y;
        if (Math.abs(2 * Math.abs(lat) - Math.PI) <= EPSLN) {
          lat = sign(lat) * (HALF_PI - 2 * EPSLN);
        }
        var con = Math.abs(Math.abs(lat) - HALF_PI);
        var ts, rh1;
        if (con > EPSLN) {
          ts = tsfnz(this.e, lat, Math.sin(lat));
          rh1 = this.a * this.f0 * Math.pow(ts, this.ns);
        } else {
          con = lat * this.ns;
          if (con <= 0) {
            return null;
          }
          rh1 = 0;
        }
        var theta = this.ns * adjust_lon(lon - this.long0, this.over);
        p2.x = this.k0 * (rh1 * Math.sin(theta)) + this.x0;
        p2.y = this.k0 * (this.rh - rh1 * Math.cos(theta)) + this.y0;
        return p2;
      }
      function inverse$q(p2) {
        var rh1, con, ts;
        var lat, lon;
        var x = (p2.x - this.x0) / this.k0;
        var y = this.rh - (p2.y - this.y0) / this.k0;
        if (this.ns > 0) {
          rh1 = Math.sqrt(x * x + y * y);
          con = 1;
        } else {
          rh1 = -Math.sqrt(x * x + y * y);
          con = -1;
        }
        var theta = 0;
        if (rh1 !== 0) {
          theta = Math.atan2(con * x, con * y);
        }
        if (rh1 !== 0 || this.ns > 0) {
          con = 1 / this.ns;
          ts = Math.pow(rh1 / (this.a * this.f0), con);
          lat = phi2z(this.e, ts);
          if (lat === -9999) {
            return null;
          }
        } else {
          lat = -HALF_PI;
        }
        lon = adjust_lon(theta / this.ns + this.long0, this.over);
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$r = [
        "Lambert Tangential Conformal Conic Projection",
        "Lambert_Conformal_Conic",
        "Lambert_Conformal_Conic_1SP",
        "Lambert_Conformal_Conic_2SP",
        "lcc",
        "Lambert Conic Conformal (1SP)",
        "Lambert Conic Conformal (2SP)",
        "Lambert Conic Conformal (West Orientated)",
        "Lambert_Conic_Conformal_(West_Orientated)"
      ];
      var lcc = {
        init: init$r,
        forward: forward$q,
        inverse: inverse$q,
        names: names$r
      };
      var X0 = 1089e3;
      var Y0 = 654e3;
      var C1$1 = 0.02946529277;
      var C2 = 0.02515965696;
      var C3 = 1193845912e-16;
      var C4 = -4668270147e-16;
      var C5 = 9233980362e-21;
      var C6 = 1523735715e-21;
      var C7 = 1696780024e-27;
      var C8 = 4408314235e-27;
      var C9 = -8331083518e-33;
      var C10 = -3689471323e-33;
      function modKrovakCorrection(xr, yr) {
        var xr2 = xr * xr;
        var yr2 = yr * yr;
        var xr4 = xr2 * xr2;
        var yr4 = yr2 * yr2;
        return [
          C1$1 + C3 * xr - C4 * yr - 2 * C6 * xr * yr + C5 * (xr2 - yr2) + C7 * xr * (xr2 - 3 * yr2) - C8 * yr * (3 * xr2 - yr2) + 4 * C9 * xr * yr * (xr2 - yr2) + C10 * (xr4 + yr4 - 6 * xr2 * yr2),
          C2 + C3 * yr + C4 * xr + 2 * C5 * xr * yr + C6 * (xr2 - yr2) + C8 * xr * (xr2 - 3 * yr2) + C7 * yr * (3 * xr2 - yr2) - 4 * C10 * xr * yr * (xr2 - yr2) + C9 * (xr4 + yr4 - 6 * xr2 * yr2)
        ];
      }
      function init$q() {
        var name = getNormalizedProjName(this.projName).toLowerCase();
        this.modified = name === "mod_krovak" || name.indexOf("krovak_modified") === 0;
        this.a = 6377397155e-3;
        this.es = 0.006674372230614;
        this.e = Math.sqrt(this.es);
        if (!this.lat0) {
          this.lat0 = 0.863937979737193;
        }
        if (!this.long0) {
          this.long0 = 0.7417649320975901 - 0.308341501185665;
        }
        if (!this.k0) {
          this.k0 = 0.9999;
        }
        this.s45 = 0.785398163397448;
        this.s90 = 2 * this.s45;
        this.fi0 = this.lat0;
        this.e2 = this.es;
        this.e = Math.sqrt(this.e2);
        this.alfa = Math.sqrt(1 + this.e2 * Math.pow(Math.cos(this.fi0), 4) / (1 - this.e2));
        this.uq = 1.04216856380474;
        this.u0 = Math.asin(Math.sin(this.fi0) / this.alfa);
        this.g = Math.pow((1 + this.e * Math.sin(this.fi0)) / (1 - this.e * Math.sin(this.fi0)), this.alfa * this.e / 2);
        this.k = Math.tan(this.u0 / 2 + this.s45) / Math.pow(Math.tan(this.fi0 / 2 + this.s45), this.alfa) * this.g;
        this.k1 = this.k0;
        this.n0 = this.a * Math.sqrt(1 - this.e2) / (1 - this.e2 * Math.pow(Math.sin(this.fi0), 2));
        this.s0 = 1.37008346281555;
        this.n = Math.sin(this.s0);
        this.ro0 = this.k1 * this.n0 / Math.tan(this.s0);
        this.ad = this.s90 - this.uq;
      }
      function forward$p(p2) {
        var gfi, u2, deltav, s, d, eps, ro, dxy;
        var lon = p2.x;
        var lat = p2.y;
        var delta_lon = adjust_lon(lon - this.long0, this.over);
        gfi = Math.pow((1 + this.e * Math.sin(lat)) / (1 - this.e * Math.sin(lat)), this.alfa * this.e / 2);
        u2 = 2 * (Math.atan(this.k * Math.pow(Math.tan(lat / 2 + this.s45), this.alfa) / gfi) - this.s45);
        deltav = -delta_lon * this.alfa;
        s = Math.asin(Math.cos(this.ad) * Math.sin(u2) + Math.sin(this.ad) * Math.cos(u2) * Math.cos(deltav));
        d = Math.asin(Math.cos(u2) * Math.sin(deltav) / Math.cos(s));
        eps = this.n * d;
        ro = this.ro0 * Math.pow(Math.tan(this.s0 / 2 + this.s45), this.n) / Math.pow(Math.tan(s / 2 + this.s45), this.n);
        p2.y = ro * Math.cos(eps) / 1;
        p2.x = ro * Math.sin(eps) / 1;
        if (this.modified) {
          dxy = modKrovakCorrection(p2.y - X0, p2.x - Y0);
          p2.y -= dxy[0];
          p2.x -= dxy[1];
        }
        p2.y += this.y0;
        p2.x += this.x0;
        if (!this.czech) {
          p2.y *= -1;
          p2.x *= -1;
        }
        return p2;
      }
      function inverse$p(p2) {
        var u2, deltav, s, d, eps, ro, fi1, dxy;
        var ok;
        var tmp = p2.x;
        p2.x = p2.y;
        p2.y = tmp;
        if (!this.czech) {
          p2.y *= -1;
          p2.x *= -1;
        }
        p2.x -= this.y0;
        p2.y -= this.x0;
        if (this.modified) {
          dxy = modKrovakCorrection(p2.x - X0, p2.y - Y0);
          p2.x += dxy[0];
          p2.y += dxy[1];
        }
        ro = Math.sqrt(p2.x * p2.x + p2.y * p2.y);
        eps = Math.atan2(p2.y, p2.x);
        d = eps / Math.sin(this.s0);
        s = 2 * (Math.atan(Math.pow(this.ro0 / ro, 1 / this.n) * Math.tan(this.s0 / 2 + this.s45)) - this.s45);
        u2 = Math.asin(Math.cos(this.ad) * Math.sin(s) - Math.sin(this.ad) * Math.cos(s) * Math.cos(d));
        deltav = Math.asin(Math.cos(s) * Math.sin(d) / Math.cos(u2));
        p2.x = this.long0 - deltav / this.alfa;
        fi1 = u2;
        ok = 0;
        var iter = 0;
        do {
          p2.y = 2 * (Math.atan(Math.pow(this.k, -1 / this.alfa) * Math.pow(Math.tan(u2 / 2 + this.s45), 1 / this.alfa) * Math.pow((1 + this.e * Math.sin(fi1)) / (1 - this.e * Math.sin(fi1)), this.e / 2)) - this.s45);
          if (Math.abs(fi1 - p2.y) < 1e-10) {
            ok = 1;
          }
          fi1 = p2.y;
          iter += 1;
        } while (ok === 0 && iter < 15);
        if (iter >= 15) {
          return null;
        }
        return p2;
      }
      var names$q = ["Krovak", "Krovak Modified", "Krovak (North Orientated)", "Krovak Modified (North Orientated)", "krovak", "mod_krovak"];
      var krovak = {
        init: init$q,
        forward: forward$p,
        inverse: inverse$p,
        names: names$q
      };
      function adjust_lat(x) {
        return Math.abs(x) < HALF_PI ? x : x - sign(x) * Math.PI;
      }
      function init$p() {
        this.hyperbolic = Boolean(this.hyperbolic) || getNormalizedProjName(this.projName).toLowerCase() === "hyperbolic_cassini_soldner";
        if (!this.sphere) {
          this.en = pj_enfn(this.es);
          this.m0 = pj_mlfn(this.lat0, Math.sin(this.lat0), Math.cos(this.lat0), this.en);
        }
      }
      function e_fwd$1(lam, phi) {
        var es = this.es;
        var sinphi = Math.sin(phi);
        var cosphi = Math.cos(phi);
        var M2 = pj_mlfn(phi, sinphi, cosphi, this.en);
        var nu = 1 / Math.sqrt(1 - es * sinphi * sinphi);
        var tanphi = Math.tan(phi);
        var T = tanphi * tanphi;
        var A5 = lam * cosphi;
        var C = es * cosphi * cosphi / (1 - es);
        var A22 = A5 * A5;
        var x = nu * A5 * (1 - A22 * T * (1 / 6 + (8 - T + 8 * C) * A22 / 120));
        var y = M2 - this.m0 + nu * tanphi * A22 * (0.5 + (5 - T + 6 * C) * A22 / 24);
        if (this.hyperbolic) {
          var rho = nu * nu * nu * (1 - es);
          y -= y * y * y / (6 * rho * nu);
        }
        return [x, y];
      }
      function generic_inverse_2d(fwd, x, y, lam, phi) {
        var deriv_lam_X = 0;
        var deriv_lam_Y = 0;
        var deriv_phi_X = 0;
        var deriv_phi_Y = 0;
        for (var i2 = 0; i2 < 15; i2++) {
          var xyApprox = fwd(lam, phi);
          var deltaX = xyApprox[0] - x;
          var deltaY = xyApprox[1] - y;
          if (Math.abs(deltaX) < 1e-12 && Math.abs(deltaY) < 1e-12) {
            return [lam, phi];
          }
          if (i2 === 0 || Math.abs(deltaX) > 1e-6 || Math.abs(deltaY) > 1e-6) {
            var dLam = lam > 0 ? -1e-6 : 1e-6;
            var xy2 = fwd(lam + dLam, phi);
            var deriv_X_lam = (xy2[0] - xyApprox[0]) / dLam;
            var deriv_Y_lam = (xy2[1] - xyApprox[1]) / dLam;
            var dPhi = phi > 0 ? -1e-6 : 1e-6;
            xy2 = fwd(lam, phi + dPhi);
            var deriv_X_phi = (xy2[0] - xyApprox[0]) / dPhi;
            var deriv_Y_phi = (xy2[1] - xyApprox[1]) / dPhi;
            var det = deriv_X_lam * deriv_Y_phi - deriv_X_phi * deriv_Y_lam;
            if (det !== 0) {
              deriv_lam_X = deriv_Y_phi / det;
              deriv_lam_Y = -deriv_X_phi / det;
              deriv_phi_X = -deriv_Y_lam / det;
              deriv_phi_Y = deriv_X_lam / det;
            }
          }
          lam -= Math.max(Math.min(deltaX * deriv_lam_X + deltaY * deriv_lam_Y, 0.3), -0.3);
          lam = Math.max(Math.min(lam, Math.PI), -Math.PI);
          phi -= Math.max(Math.min(deltaX * deriv_phi_X + deltaY * deriv_phi_Y, 0.3), -0.3);
          phi = Math.max(Math.min(phi, HALF_PI), -HALF_PI);
        }
        return null;
      }
      function forward$o(p2) {
        var x, y;
        var lam = p2.x;
        var phi = p2.y;
        lam = adjust_lon(lam - this.long0, this.over);
        if (this.sphere) {
          x = this.a * Math.asin(Math.cos(phi) * Math.sin(lam));
          y = this.a * (Math.atan2(Math.tan(phi), Math.cos(lam)) - this.lat0);
        } else {
          var xy = e_fwd$1.call(this, lam, phi);
          x = this.a * xy[0];
          y = this.a * xy[1];
        }
        p2.x = x + this.x0;
        p2.y = y + this.y0;
        return p2;
      }
      function inverse$o(p2) {
        p2.x -= this.x0;
        p2.y -= this.y0;
        var x = p2.x / this.a;
        var y = p2.y / this.a;
        var phi, lam;
        if (this.sphere) {
          var dd = y + this.lat0;
          phi = Math.asin(Math.sin(dd) * Math.cos(x));
          lam = Math.atan2(Math.tan(x), Math.cos(dd));
        } else {
          var es = this.es;
          var phi1 = pj_inv_mlfn(this.m0 + y, es, this.en);
          if (Math.abs(Math.abs(phi1) - HALF_PI) <= EPSLN) {
            p2.x = this.long0;
            p2.y = HALF_PI;
            if (y < 0) {
              p2.y *= -1;
            }
            return p2;
          }
          var tanphi1 = Math.tan(phi1);
          var T1 = tanphi1 * tanphi1;
          var sinphi1 = Math.sin(phi1);
          var nu1 = 1 / Math.sqrt(1 - es * sinphi1 * sinphi1);
          var rho1 = nu1 * nu1 * nu1 * (1 - es);
          var D = x / nu1;
          var D2 = D * D;
          phi = phi1 - nu1 * tanphi1 / rho1 * D2 * (0.5 - (1 + 3 * T1) * D2 / 24);
          lam = D * (1 - T1 * D2 * (1 / 3 - (1 + 3 * T1) * D2 / 15)) / Math.cos(phi1);
          var lp = generic_inverse_2d(e_fwd$1.bind(this), x, y, lam, phi);
          if (!lp) {
            return null;
          }
          lam = lp[0];
          phi = lp[1];
        }
        p2.x = adjust_lon(lam + this.long0, this.over);
        p2.y = this.sphere ? adjust_lat(phi) : phi;
        return p2;
      }
      var names$p = ["Cassini", "Cassini_Soldner", "Hyperbolic_Cassini_Soldner", "cass"];
      var cass = {
        init: init$p,
        forward: forward$o,
        inverse: inverse$o,
        names: names$p
      };
      function qsfnz(eccent, sinphi) {
        var con;
        if (eccent > 1e-7) {
          con = eccent * sinphi;
          return (1 - eccent * eccent) * (sinphi / (1 - con * con) - 0.5 / eccent * Math.log((1 - con) / (1 + con)));
        } else {
          return 2 * sinphi;
        }
      }
      var P00 = 0.3333333333333333;
      var P01 = 0.17222222222222222;
      var P02 = 0.10257936507936508;
      var P10 = 0.06388888888888888;
      var P11 = 0.0664021164021164;
      var P20 = 0.016415012942191543;
      function authset(es) {
        var t;
        var APA = [];
        APA[0] = es * P00;
        t = es * es;
        APA[0] += t * P01;
        APA[1] = t * P10;
        t *= es;
        APA[0] += t * P02;
        APA[1] += t * P11;
        APA[2] = t * P20;
        return APA;
      }
      function authlat(beta, APA) {
        var t = beta + beta;
        return beta + APA[0] * Math.sin(t) + APA[1] * Math.sin(t + t) + APA[2] * Math.sin(t + t + t);
      }
      var S_POLE$1 = 1;
      var N_POLE$1 = 2;
      var EQUIT$1 = 3;
      var OBLIQ$1 = 4;
      function init$o() {
        var t = Math.abs(this.lat0);
        if (Math.abs(t - HALF_PI) < EPSLN) {
          this.mode = this.lat0 < 0 ? S_POLE$1 : N_POLE$1;
        } else if (Math.abs(t) < EPSLN) {
          this.mode = EQUIT$1;
        } else {
          this.mode = OBLIQ$1;
        }
        if (this.es > 0) {
          var sinphi;
          this.qp = qsfnz(this.e, 1);
          this.mmf = 0.5 / (1 - this.es);
          this.apa = authset(this.es);
          switch (this.mode) {
            case N_POLE$1:
              this.dd = 1;
              break;
            case S_POLE$1:
              this.dd = 1;
              break;
            case EQUIT$1:
              this.rq = Math.sqrt(0.5 * this.qp);
              this.dd = 1 / this.rq;
              this.xmf = 1;
              this.ymf = 0.5 * this.qp;
              break;
            case OBLIQ$1:
              this.rq = Math.sqrt(0.5 * this.qp);
              sinphi = Math.sin(this.lat0);
              this.sinb1 = qsfnz(this.e, sinphi) / this.qp;
              this.cosb1 = Math.sqrt(1 - this.sinb1 * this.sinb1);
              this.dd = Math.cos(this.lat0) / (Math.sqrt(1 - this.es * sinphi * sinphi) * this.rq * this.cosb1);
              this.ymf = (this.xmf = this.rq) / this.dd;
              this.xmf *= this.dd;
              break;
          }
        } else {
          if (this.mode === OBLIQ$1) {
            this.sinph0 = Math.sin(this.lat0);
            this.cosph0 = Math.cos(this.lat0);
          }
        }
      }
      function forward$n(p2) {
        var x, y, coslam, sinlam, sinphi, q, sinb, cosb, b, cosphi;
        var lam = p2.x;
        var phi = p2.y;
        lam = adjust_lon(lam - this.long0, this.over);
        if (this.sphere) {
          sinphi = Math.sin(phi);
          cosphi = Math.cos(phi);
          coslam = Math.cos(lam);
          if (this.mode === this.OBLIQ || this.mode === this.EQUIT) {
            y = this.mode === this.EQUIT ? 1 + cosphi * coslam : 1 + this.sinph0 * sinphi + this.cosph0 * cosphi * coslam;
            if (y <= EPSLN) {
              return null;
            }
            y = Math.sqrt(2 / y);
            x = y * cosphi * Math.sin(lam);
            y *= this.mode === this.EQUIT ? sinphi : this.cosph0 * sinphi - this.sinph0 * cosphi * coslam;
          } else if (this.mode === this.N_POLE || this.mode === this.S_POLE) {
            if (this.mode === this.N_POLE) {
              coslam = -coslam;
            }
            if (Math.abs(phi + this.lat0) < EPSLN) {
              return null;
            }
            y = FORTPI - phi * 0.5;
            y = 2 * (this.mode === this.S_POLE ? Math.cos(y) : Math.sin(y));
            x = y * Math.sin(lam);
            y *= coslam;
          }
        } else {
          sinb = 0;
          cosb = 0;
          b = 0;
          coslam = Math.cos(lam);
          sinlam = Math.sin(lam);
          sinphi = Math.sin(phi);
          q = qsfnz(this.e, sinphi);
          if (this.mode === this.OBLIQ || this.mode === this.EQUIT) {
            sinb = q / this.qp;
            cosb = Math.sqrt(1 - sinb * sinb);
          }
          switch (this.mode) {
            case this.OBLIQ:
              b = 1 + this.sinb1 * sinb + this.cosb1 * cosb * coslam;
              break;
            case this.EQUIT:
              b = 1 + cosb * coslam;
              break;
            case this.N_POLE:
              b = HALF_PI + phi;
              q = this.qp - q;
              break;
            case this.S_POLE:
              b = phi - HALF_PI;
              q = this.qp + q;
              break;
          }
          if (Math.abs(b) < EPSLN) {
            return null;
          }
          switch (this.mode) {
            case this.OBLIQ:
            case this.EQUIT:
              b = Math.sqrt(2 / b);
              if (this.mode === this.OBLIQ) {
                y = this.ymf * b * (this.cosb1 * sinb - this.sinb1 * cosb * coslam);
              } else {
                y = (b = Math.sqrt(2 / (1 + cosb * coslam))) * sinb * this.ymf;
              }
              x = this.xmf * b * cosb * sinlam;
              break;
            case this.N_POLE:
            case this.S_POLE:
              if (q >= 0) {
                x = (b = Math.sqrt(q)) * sinlam;
                y = coslam * (this.mode === this.S_POLE ? b : -b);
              } else {
                x = y = 0;
              }
              break;
          }
        }
        p2.x = this.a * x + this.x0;
        p2.y = this.a * y + this.y0;
        return p2;
      }
      function inverse$n(p2) {
        p2.x -= this.x0;
        p2.y -= this.y0;
        var x = p2.x / this.a;
        var y = p2.y / this.a;
        var lam, phi, cCe, sCe, q, rho, ab;
        if (this.sphere) {
          var cosz = 0, rh, sinz = 0;
          rh = Math.sqrt(x * x + y * y);
          phi = rh * 0.5;
          if (phi > 1) {
            return null;
          }
          phi = 2 * Math.asin(phi);
          if (this.mode === this.OBLIQ || this.mode === this.EQUIT) {
            sinz = Math.sin(phi);
            cosz = Math.cos(phi);
          }
          switch (this.mode) {
            case this.EQUIT:
              phi = Math.abs(rh) <= EPSLN ? 0 : Math.asin(y * sinz / rh);
              x *= sinz;
              y = cosz * rh;
              break;
            case this.OBLIQ:
              phi = Math.abs(rh) <= EPSLN ? this.lat0 : Math.asin(cosz * this.sinph0 + y * sinz * this.cosph0 / rh);
              x *= sinz * this.cosph0;
              y = (cosz - Math.sin(phi) * this.sinph0) * rh;
              break;
            case this.N_POLE:
              y = -y;
              phi = HALF_PI - phi;
              break;
            case this.S_POLE:
              phi -= HALF_PI;
              break;
          }
          lam = y === 0 && (this.mode === this.EQUIT || this.mode === this.OBLIQ) ? 0 : Math.atan2(x, y);
        } else {
          ab = 0;
          if (this.mode === this.OBLIQ || this.mode === this.EQUIT) {
            x /= this.dd;
            y *= this.dd;
            rho = Math.sqrt(x * x + y * y);
            if (rho < EPSLN) {
              p2.x = this.long0;
              p2.y = this.lat0;
              return p2;
            }
            sCe = 2 * Math.asin(0.5 * rho / this.rq);
            cCe = Math.cos(sCe);
            x *= sCe = Math.sin(sCe);
            if (this.mode === this.OBLIQ) {
              ab = cCe * this.sinb1 + y * sCe * this.cosb1 / rho;
              q = this.qp * ab;
              y = rho * this.cosb1 * cCe - y * this.sinb1 * sCe;
            } else {
              ab = y * sCe / rho;
              q = this.qp * ab;
              y = rho * cCe;
            }
          } else if (this.mode === this.N_POLE || this.mode === this.S_POLE) {
            if (this.mode === this.N_POLE) {
              y = -y;
            }
            q = x * x + y * y;
            if (!q) {
              p2.x = this.long0;
              p2.y = this.lat0;
              return p2;
            }
            ab = 1 - q / this.qp;
            if (this.mode === this.S_POLE) {
              ab = -ab;
            }
          }
          lam = Math.atan2(x, y);
          phi = authlat(Math.asin(ab), this.apa);
        }
        p2.x = adjust_lon(this.long0 + lam, this.over);
        p2.y = phi;
        return p2;
      }
      var names$o = ["Lambert Azimuthal Equal Area", "Lambert_Azimuthal_Equal_Area", "laea"];
      var laea = {
        init: init$o,
        forward: forward$n,
        inverse: inverse$n,
        names: names$o,
        S_POLE: S_POLE$1,
        N_POLE: N_POLE$1,
        EQUIT: EQUIT$1,
        OBLIQ: OBLIQ$1
      };
      function asinz(x) {
        if (Math.abs(x) > 1) {
          x = x > 1 ? 1 : -1;
        }
        return Math.asin(x);
      }
      function init$n() {
        if (Math.abs(this.lat1 + this.lat2) < EPSLN) {
          return;
        }
        this.temp = this.b / this.a;
        this.es = 1 - Math.pow(this.temp, 2);
        this.e3 = Math.sqrt(this.es);
        this.sin_po = Math.sin(this.lat1);
        this.cos_po = Math.cos(this.lat1);
        this.t1 = this.sin_po;
        this.con = this.sin_po;
        this.ms1 = msfnz(this.e3, this.sin_po, this.cos_po);
        this.qs1 = qsfnz(this.e3, this.sin_po);
        this.sin_po = Math.sin(this.lat2);
        this.cos_po = Math.cos(this.lat2);
        this.t2 = this.sin_po;
        this.ms2 = msfnz(this.e3, this.sin_po, this.cos_po);
        this.qs2 = qsfnz(this.e3, this.sin_po);
        this.sin_po = Math.sin(this.lat0);
        this.cos_po = Math.cos(this.lat0);
        this.t3 = this.sin_po;
        this.qs0 = qsfnz(this.e3, this.sin_po);
        if (Math.abs(this.lat1 - this.lat2) > EPSLN) {
          this.ns0 = (this.ms1 * this.ms1 - this.ms2 * this.ms2) / (this.qs2 - this.qs1);
        } else {
          this.ns0 = this.con;
        }
        this.c = this.ms1 * this.ms1 + this.ns0 * this.qs1;
        this.rh = this.a * Math.sqrt(this.c - this.ns0 * this.qs0) / this.ns0;
      }
      function forward$m(p2) {
        var lon = p2.x;
        var lat = p2.y;
        this.sin_phi = Math.sin(lat);
        this.cos_phi = Math.cos(lat);
        var qs = qsfnz(this.e3, this.sin_phi);
        var rh1 = this.a * Math.sqrt(this.c - this.ns0 * qs) / this.ns0;
        var theta = this.ns0 * adjust_lon(lon - this.long0, this.over);
        var x = rh1 * Math.sin(theta) + this.x0;
        var y = this.rh - rh1 * Math.cos(theta) + this.y0;
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$m(p2) {
        var rh1, qs, con, theta, lon, lat;
        p2.x -= this.x0;
        p2.y = this.rh - p2.y + this.y0;
        if (this.ns0 >= 0) {
          rh1 = Math.sqrt(p2.x * p2.x + p2.y * p2.y);
          con = 1;
        } else {
          rh1 = -Math.sqrt(p2.x * p2.x + p2.y * p2.y);
          con = -1;
        }
        theta = 0;
        if (rh1 !== 0) {
          theta = Math.atan2(con * p2.x, con * p2.y);
        }
        con = rh1 * this.ns0 / this.a;
        if (this.sphere) {
          lat = Math.asin((this.c - con * con) / (2 * this.ns0));
        } else {
          qs = (this.c - con * con) / this.ns0;
          lat = this.phi1z(this.e3, qs);
        }
        lon = adjust_lon(theta / this.ns0 + this.long0, this.over);
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      function phi1z(eccent, qs) {
        var sinphi, cosphi, con, com, dphi;
        var phi = asinz(0.5 * qs);
        if (eccent < EPSLN) {
          return phi;
        }
        var eccnts = eccent * eccent;
        for (var i2 = 1; i2 <= 25; i2++) {
          sinphi = Math.sin(phi);
          cosphi = Math.cos(phi);
          con = eccent * sinphi;
          com = 1 - con * con;
          dphi = 0.5 * com * com / cosphi * (qs / (1 - eccnts) - sinphi / com + 0.5 / eccent * Math.log((1 - con) / (1 + con)));
          phi = phi + dphi;
          if (Math.abs(dphi) <= 1e-7) {
            return phi;
          }
        }
        return null;
      }
      var names$n = ["Albers_Conic_Equal_Area", "Albers_Equal_Area", "Albers", "aea"];
      var aea = {
        init: init$n,
        forward: forward$m,
        inverse: inverse$m,
        names: names$n,
        phi1z
      };
      function init$m() {
        this.sin_p14 = Math.sin(this.lat0);
        this.cos_p14 = Math.cos(this.lat0);
        this.infinity_dist = 1e3 * this.a;
        this.rc = 1;
      }
      function forward$l(p2) {
        var sinphi, cosphi;
        var dlon;
        var coslon;
        var ksp;
        var g;
        var x, y;
        var lon = p2.x;
        var lat = p2.y;
        dlon = adjust_lon(lon - this.long0, this.over);
        sinphi = Math.sin(lat);
        cosphi = Math.cos(lat);
        coslon = Math.cos(dlon);
        g = this.sin_p14 * sinphi + this.cos_p14 * cosphi * coslon;
        ksp = 1;
        if (g > 0 || Math.abs(g) <= EPSLN) {
          x = this.x0 + this.a * ksp * cosphi * Math.sin(dlon) / g;
          y = this.y0 + this.a * ksp * (this.cos_p14 * sinphi - this.sin_p14 * cosphi * coslon) / g;
        } else {
          x = this.x0 + this.infinity_dist * cosphi * Math.sin(dlon);
          y = this.y0 + this.infinity_dist * (this.cos_p14 * sinphi - this.sin_p14 * cosphi * coslon);
        }
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$l(p2) {
        var rh;
        var sinc, cosc;
        var c2;
        var lon, lat;
        p2.x = (p2.x - this.x0) / this.a;
        p2.y = (p2.y - this.y0) / this.a;
        p2.x /= this.k0;
        p2.y /= this.k0;
        if (rh = Math.sqrt(p2.x * p2.x + p2.y * p2.y)) {
          c2 = Math.atan2(rh, this.rc);
          sinc = Math.sin(c2);
          cosc = Math.cos(c2);
          lat = asinz(cosc * this.sin_p14 + p2.y * sinc * this.cos_p14 / rh);
          lon = Math.atan2(p2.x * sinc, rh * this.cos_p14 * cosc - p2.y * this.sin_p14 * sinc);
          lon = adjust_lon(this.long0 + lon, this.over);
        } else {
          lat = this.phic0;
          lon = 0;
        }
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$m = ["gnom"];
      var gnom = {
        init: init$m,
        forward: forward$l,
        inverse: inverse$l,
        names: names$m
      };
      function iqsfnz(eccent, q) {
        var temp = 1 - (1 - eccent * eccent) / (2 * eccent) * Math.log((1 - eccent) / (1 + eccent));
        if (Math.abs(Math.abs(q) - temp) < 1e-6) {
          if (q < 0) {
            return -1 * HALF_PI;
          } else {
            return HALF_PI;
          }
        }
        var phi = Math.asin(0.5 * q);
        var dphi;
        var sin_phi;
        var cos_phi;
        var con;
        for (var i2 = 0; i2 < 30; i2++) {
          sin_phi = Math.sin(phi);
          cos_phi = Math.cos(phi);
          con = eccent * sin_phi;
          dphi = Math.pow(1 - con * con, 2) / (2 * cos_phi) * (q / (1 - eccent * eccent) - sin_phi / (1 - con * con) + 0.5 / eccent * Math.log((1 - con) / (1 + con)));
          phi += dphi;
          if (Math.abs(dphi) <= 1e-10) {
            return phi;
          }
        }
        return NaN;
      }
      function init$l() {
        if (!this.sphere) {
          this.k0 = msfnz(this.e, Math.sin(this.lat_ts), Math.cos(this.lat_ts));
        }
      }
      function forward$k(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var x, y;
        var dlon = adjust_lon(lon - this.long0, this.over);
        if (this.sphere) {
          x = this.x0 + this.a * dlon * Math.cos(this.lat_ts);
          y = this.y0 + this.a * Math.sin(lat) / Math.cos(this.lat_ts);
        } else {
          var qs = qsfnz(this.e, Math.sin(lat));
          x = this.x0 + this.a * this.k0 * dlon;
          y = this.y0 + this.a * qs * 0.5 / this.k0;
        }
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$k(p2) {
        p2.x -= this.x0;
        p2.y -= this.y0;
        var lon, lat;
        if (this.sphere) {
          lon = adjust_lon(this.long0 + p2.x / this.a / Math.cos(this.lat_ts), this.over);
          lat = Math.asin(p2.y / this.a * Math.cos(this.lat_ts));
        } else {
          lat = iqsfnz(this.e, 2 * p2.y * this.k0 / this.a);
          lon = adjust_lon(this.long0 + p2.x / (this.a * this.k0), this.over);
        }
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$l = ["cea"];
      var cea = {
        init: init$l,
        forward: forward$k,
        inverse: inverse$k,
        names: names$l
      };
      function init$k() {
        if (!this.lat0) {
          throw new Error("Invalid value for lat_0: lat_0 should be different from 0");
        }
        if (!this.k0) {
          this.k0 = 1;
        }
        var az = this.alpha !== void 0 ? this.alpha : (parseFloat(this.azi) || 0) * D2R$1;
        var sinp = Math.sin(this.lat0);
        var t = 1 - this.es * sinp * sinp;
        var N = 1 / Math.sqrt(t);
        var R = (1 - this.es) * N / t;
        this.kRg = this.k0 * Math.sqrt(N * R);
        this.p0s = Math.atan(Math.sqrt(R / N) * Math.tan(this.lat0));
        this.A = sinp / Math.sin(this.p0s);
        t = this.e * sinp;
        this.C = 0.5 * this.e * this.A * Math.log((1 + t) / (1 - t)) - this.A * Math.log(Math.tan(FORTPI + 0.5 * this.lat0)) + Math.log(Math.tan(FORTPI + 0.5 * this.p0s));
        t = az + az;
        this.Cb = 1 / (12 * this.kRg * this.kRg);
        this.Ca = (1 - Math.cos(t)) * this.Cb;
        this.Cb *= Math.sin(t);
        this.Cc = 3 * (this.Ca * this.Ca - this.Cb * this.Cb);
        this.Cd = 6 * this.Ca * this.Cb;
      }
      function forward$j(p2) {
        var lam = adjust_lon(p2.x - this.long0, this.over);
        var phi = p2.y;
        var V1 = this.A * Math.log(Math.tan(FORTPI + 0.5 * phi));
        var t = this.e * Math.sin(phi);
        var V2 = 0.5 * this.e * this.A * Math.log((1 + t) / (1 - t));
        var ps = 2 * (Math.atan(Math.exp(V1 - V2 + this.C)) - FORTPI);
        var I1 = ps - this.p0s;
        var cosps = Math.cos(ps);
        var cosps2 = cosps * cosps;
        var sinps = Math.sin(ps);
        var sinps2 = sinps * sinps;
        var I4 = this.A * cosps;
        var I2 = 0.5 * this.A * I4 * sinps;
        var I3 = I2 * this.A * this.A * (5 * cosps2 - sinps2) / 12;
        var I6 = I4 * this.A * this.A;
        var I5 = I6 * (cosps2 - sinps2) / 6;
        I6 *= this.A * this.A * (5 * cosps2 * cosps2 + sinps2 * (sinps2 - 18 * cosps2)) / 120;
        t = lam * lam;
        var x = this.kRg * lam * (I4 + t * (I5 + t * I6));
        var y = this.kRg * (I1 + t * (I2 + t * I3));
        var x2 = x * x;
        var y2 = y * y;
        V1 = 3 * x * y2 - x * x2;
        V2 = y * y2 - 3 * x2 * y;
        x += this.Ca * V1 + this.Cb * V2;
        y += this.Ca * V2 - this.Cb * V1;
        p2.x = this.a * x + this.x0;
        p2.y = this.a * y + this.y0;
        return p2;
      }
      function inverse$j(p2) {
        var x = (p2.x - this.x0) / this.a;
        var y = (p2.y - this.y0) / this.a;
        var x2 = x * x;
        var y2 = y * y;
        var V1 = 3 * x * y2 - x * x2;
        var V2 = y * y2 - 3 * x2 * y;
        var V3 = x * (5 * y2 * y2 + x2 * (-10 * y2 + x2));
        var V4 = y * (5 * x2 * x2 + y2 * (-10 * x2 + y2));
        x += -this.Ca * V1 - this.Cb * V2 + this.Cc * V3 + this.Cd * V4;
        y += this.Cb * V1 - this.Ca * V2 - this.Cd * V3 + this.Cc * V4;
        var ps = this.p0s + y / this.kRg;
        var pe = ps + this.lat0 - this.p0s;
        var t, tpe;
        for (var i2 = 20; i2; --i2) {
          V1 = this.A * Math.log(Math.tan(FORTPI + 0.5 * pe));
          tpe = this.e * Math.sin(pe);
          V2 = 0.5 * this.e * this.A * Math.log((1 + tpe) / (1 - tpe));
          t = ps - 2 * (Math.atan(Math.exp(V1 - V2 + this.C)) - FORTPI);
          pe += t;
          if (Math.abs(t) < EPSLN) {
            break;
          }
        }
        t = this.e * Math.sin(pe);
        t = 1 - t * t;
        var Re = (1 - this.es) / (t * Math.sqrt(t));
        t = Math.tan(ps);
        var t2 = t * t;
        var s = this.kRg * this.kRg;
        var d = Re * this.k0 * this.kRg;
        var I7 = t / (2 * d);
        var I8 = t * (5 + 3 * t2) / (24 * d * s);
        d = Math.cos(ps) * this.kRg * this.A;
        var I9 = 1 / d;
        d *= s;
        var I10 = (1 + 2 * t2) / (6 * d);
        var I11 = (5 + t2 * (28 + 24 * t2)) / (120 * d * s);
        x2 = x * x;
        p2.x = adjust_lon(x * (I9 + x2 * (-I10 + x2 * I11)) + this.long0, this.over);
        p2.y = pe + x2 * (-I7 + I8 * x2);
        return p2;
      }
      var names$k = ["Laborde_Oblique_Mercator", "labrd"];
      var labrd = {
        init: init$k,
        forward: forward$j,
        inverse: inverse$j,
        names: names$k
      };
      function init$j() {
        this.lat_ts = this.lat_ts || 0;
        this.title = this.title || "Equidistant Cylindrical (Plate Carre)";
        this.rc = Math.cos(this.lat_ts);
        if (this.es) {
          var sinphi1 = Math.sin(this.lat_ts);
          var nu1 = 1 / Math.sqrt(1 - this.es * sinphi1 * sinphi1);
          this.rc *= nu1;
          this.en = pj_enfn(this.es);
          this.ml0 = pj_mlfn(this.lat0, Math.sin(this.lat0), Math.cos(this.lat0), this.en);
        }
      }
      function forward$i(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var dlon = adjust_lon(lon - this.long0, this.over);
        p2.x = this.x0 + this.a * dlon * this.rc;
        if (this.es) {
          p2.y = this.y0 + this.a * (pj_mlfn(lat, Math.sin(lat), Math.cos(lat), this.en) - this.ml0);
        } else {
          p2.y = this.y0 + this.a * (lat - this.lat0);
        }
        return p2;
      }
      function inverse$i(p2) {
        var x = p2.x;
        var y = p2.y;
        p2.x = adjust_lon(this.long0 + (x - this.x0) / (this.a * this.rc), this.over);
        if (this.es) {
          p2.y = pj_inv_mlfn((y - this.y0) / this.a + this.ml0, this.es, this.en);
        } else {
          p2.y = this.lat0 + (y - this.y0) / this.a;
        }
        return p2;
      }
      var names$j = ["Equirectangular", "Equidistant_Cylindrical", "Equidistant_Cylindrical_Spherical", "Equidistant_Cylindrical_Ellipsoidal", "Plate_Carree", "eqc"];
      var eqc = {
        init: init$j,
        forward: forward$i,
        inverse: inverse$i,
        names: names$j
      };
      function e0fn(x) {
        return 1 - 0.25 * x * (1 + x / 16 * (3 + 1.25 * x));
      }
      function e1fn(x) {
        return 0.375 * x * (1 + 0.25 * x * (1 + 0.46875 * x));
      }
      function e2fn(x) {
        return 0.05859375 * x * x * (1 + 0.75 * x);
      }
      function e3fn(x) {
        return x * x * x * (35 / 3072);
      }
      function mlfn(e0, e1, e2, e3, phi) {
        return e0 * phi - e1 * Math.sin(2 * phi) + e2 * Math.sin(4 * phi) - e3 * Math.sin(6 * phi);
      }
      function gN(a, e, sinphi) {
        var temp = e * sinphi;
        return a / Math.sqrt(1 - temp * temp);
      }
      var MAX_ITER$1 = 20;
      function init$i() {
        this.temp = this.b / this.a;
        this.es = 1 - Math.pow(this.temp, 2);
        this.e = Math.sqrt(this.es);
        this.e0 = e0fn(this.es);
        this.e1 = e1fn(this.es);
        this.e2 = e2fn(this.es);
        this.e3 = e3fn(this.es);
        this.ml0 = this.a * mlfn(this.e0, this.e1, this.e2, this.e3, this.lat0);
      }
      function forward$h(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var x, y, el;
        var dlon = adjust_lon(lon - this.long0, this.over);
        el = dlon * Math.sin(lat);
        if (this.sphere) {
          if (Math.abs(lat) <= EPSLN) {
            x = this.a * dlon;
            y = -1 * this.a * this.lat0;
          } else {
            x = this.a * Math.sin(el) / Math.tan(lat);
            y = this.a * (adjust_lat(lat - this.lat0) + (1 - Math.cos(el)) / Math.tan(lat));
          }
        } else {
          if (Math.abs(lat) <= EPSLN) {
            x = this.a * dlon;
            y = -1 * this.ml0;
          } else {
            var nl = gN(this.a, this.e, Math.sin(lat)) / Math.tan(lat);
            x = nl * Math.sin(el);
            y = this.a * mlfn(this.e0, this.e1, this.e2, this.e3, lat) - this.ml0 + nl * (1 - Math.cos(el));
          }
        }
        p2.x = x + this.x0;
        p2.y = y + this.y0;
        return p2;
      }
      function inverse$h(p2) {
        var lon, lat, x, y, i2;
        var al, bl;
        var phi, dphi;
        x = p2.x - this.x0;
        y = p2.y - this.y0;
        if (this.sphere) {
          if (Math.abs(y + this.a * this.lat0) <= EPSLN) {
            lon = adjust_lon(x / this.a + this.long0, this.over);
            lat = 0;
          } else {
            al = this.lat0 + y / this.a;
            bl = x * x / this.a / this.a + al * al;
            phi = al;
            var tanphi;
            for (i2 = MAX_ITER$1; i2; --i2) {
              tanphi = Math.tan(phi);
              dphi = -1 * (al * (phi * tanphi + 1) - phi - 0.5 * (phi * phi + bl) * tanphi) / ((phi - al) / tanphi - 1);
              phi += dphi;
              if (Math.abs(dphi) <= EPSLN) {
                lat = phi;
                break;
              }
            }
            lon = adjust_lon(this.long0 + Math.asin(x * Math.tan(phi) / this.a) / Math.sin(lat), this.over);
          }
        } else {
          if (Math.abs(y + this.ml0) <= EPSLN) {
            lat = 0;
            lon = adjust_lon(this.long0 + x / this.a, this.over);
          } else {
            al = (this.ml0 + y) / this.a;
            bl = x * x / this.a / this.a + al * al;
            phi = al;
            var cl, mln, mlnp, ma;
            var con;
            for (i2 = MAX_ITER$1; i2; --i2) {
              con = this.e * Math.sin(phi);
              cl = Math.sqrt(1 - con * con) * Math.tan(phi);
              mln = this.a * mlfn(this.e0, this.e1, this.e2, this.e3, phi);
              mlnp = this.e0 - 2 * this.e1 * Math.cos(2 * phi) + 4 * this.e2 * Math.cos(4 * phi) - 6 * this.e3 * Math.cos(6 * phi);
              ma = mln / this.a;
              dphi = (al * (cl * ma + 1) - ma - 0.5 * cl * (ma * ma + bl)) / (this.es * Math.sin(2 * phi) * (ma * ma + bl - 2 * al * ma) / (4 * cl) + (al - ma) * (cl * mlnp - 2 / Math.sin(2 * phi)) - mlnp);
              phi -= dphi;
              if (Math.abs(dphi) <= EPSLN) {
                lat = phi;
                break;
              }
            }
            cl = Math.sqrt(1 - this.es * Math.pow(Math.sin(lat), 2)) * Math.tan(lat);
            lon = adjust_lon(this.long0 + Math.asin(x * cl / this.a) / Math.sin(lat), this.over);
          }
        }
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$i = ["Polyconic", "American_Polyconic", "poly"];
      var poly = {
        init: init$i,
        forward: forward$h,
        inverse: inverse$h,
        names: names$i
      };
      var iterations = 1;
      function init$h() {
        this.A = [];
        this.A[1] = 0.6399175073;
        this.A[2] = -0.1358797613;
        this.A[3] = 0.063294409;
        this.A[4] = -0.02526853;
        this.A[5] = 0.0117879;
        this.A[6] = -55161e-7;
        this.A[7] = 26906e-7;
        this.A[8] = -1333e-6;
        this.A[9] = 67e-5;
        this.A[10] = -34e-5;
        this.B_re = [];
        this.B_im = [];
        this.B_re[1] = 0.7557853228;
        this.B_im[1] = 0;
        this.B_re[2] = 0.249204646;
        this.B_im[2] = 3371507e-9;
        this.B_re[3] = -1541739e-9;
        this.B_im[3] = 0.04105856;
        this.B_re[4] = -0.10162907;
        this.B_im[4] = 0.01727609;
        this.B_re[5] = -0.26623489;
        this.B_im[5] = -0.36249218;
        this.B_re[6] = -0.6870983;
        this.B_im[6] = -1.1651967;
        this.C_re = [];
        this.C_im = [];
        this.C_re[1] = 1.3231270439;
        this.C_im[1] = 0;
        this.C_re[2] = -0.577245789;
        this.C_im[2] = -7809598e-9;
        this.C_re[3] = 0.508307513;
        this.C_im[3] = -0.112208952;
        this.C_re[4] = -0.15094762;
        this.C_im[4] = 0.18200602;
        this.C_re[5] = 1.01418179;
        this.C_im[5] = 1.64497696;
        this.C_re[6] = 1.9660549;
        this.C_im[6] = 2.5127645;
        this.D = [];
        this.D[1] = 1.5627014243;
        this.D[2] = 0.5185406398;
        this.D[3] = -0.03333098;
        this.D[4] = -0.1052906;
        this.D[5] = -0.0368594;
        this.D[6] = 7317e-6;
        this.D[7] = 0.0122;
        this.D[8] = 394e-5;
        this.D[9] = -13e-4;
      }
      function forward$g(p2) {
        var n;
        var lon = p2.x;
        var lat = p2.y;
        var delta_lat = lat - this.lat0;
        var delta_lon = lon - this.long0;
        var d_phi = delta_lat / SEC_TO_RAD * 1e-5;
        var d_lambda = delta_lon;
        var d_phi_n = 1;
        var d_psi = 0;
        for (n = 1; n <= 10; n++) {
          d_phi_n = d_phi_n * d_phi;
          d_psi = d_psi + this.A[n] * d_phi_n;
        }
        var th_re = d_psi;
        var th_im = d_lambda;
        var th_n_re = 1;
        var th_n_im = 0;
        var th_n_re1;
        var th_n_im1;
        var z_re = 0;
        var z_im = 0;
        for (n = 1; n <= 6; n++) {
          th_n_re1 = th_n_re * th_re - th_n_im * th_im;
          th_n_im1 = th_n_im * th_re + th_n_re * th_im;
          th_n_re = th_n_re1;
          th_n_im = th_n_im1;
          z_re = z_re + this.B_re[n] * th_n_re - this.B_im[n] * th_n_im;
          z_im = z_im + this.B_im[n] * th_n_re + this.B_re[n] * th_n_im;
        }
        p2.x = z_im * this.a + this.x0;
        p2.y = z_re * this.a + this.y0;
        return p2;
      }
      function inverse$g(p2) {
        var n;
        var x = p2.x;
        var y = p2.y;
        var delta_x = x - this.x0;
        var delta_y = y - this.y0;
        var z_re = delta_y / this.a;
        var z_im = delta_x / this.a;
        var z_n_re = 1;
        var z_n_im = 0;
        var z_n_re1;
        var z_n_im1;
        var th_re = 0;
        var th_im = 0;
        for (n = 1; n <= 6; n++) {
          z_n_re1 = z_n_re * z_re - z_n_im * z_im;
          z_n_im1 = z_n_im * z_re + z_n_re * z_im;
          z_n_re = z_n_re1;
          z_n_im = z_n_im1;
          th_re = th_re + this.C_re[n] * z_n_re - this.C_im[n] * z_n_im;
          th_im = th_im + this.C_im[n] * z_n_re + this.C_re[n] * z_n_im;
        }
        for (var i2 = 0; i2 < this.iterations; i2++) {
          var th_n_re = th_re;
          var th_n_im = th_im;
          var th_n_re1;
          var th_n_im1;
          var num_re = z_re;
          var num_im = z_im;
          for (n = 2; n <= 6; n++) {
            th_n_re1 = th_n_re * th_re - th_n_im * th_im;
            th_n_im1 = th_n_im * th_re + th_n_re * th_im;
            th_n_re = th_n_re1;
            th_n_im = th_n_im1;
            num_re = num_re + (n - 1) * (this.B_re[n] * th_n_re - this.B_im[n] * th_n_im);
            num_im = num_im + (n - 1) * (this.B_im[n] * th_n_re + this.B_re[n] * th_n_im);
          }
          th_n_re = 1;
          th_n_im = 0;
          var den_re = this.B_re[1];
          var den_im = this.B_im[1];
          for (n = 2; n <= 6; n++) {
            th_n_re1 = th_n_re * th_re - th_n_im * th_im;
            th_n_im1 = th_n_im * th_re + th_n_re * th_im;
            th_n_re = th_n_re1;
            th_n_im = th_n_im1;
            den_re = den_re + n * (this.B_re[n] * th_n_re - this.B_im[n] * th_n_im);
            den_im = den_im + n * (this.B_im[n] * th_n_re + this.B_re[n] * th_n_im);
          }
          var den2 = den_re * den_re + den_im * den_im;
          th_re = (num_re * den_re + num_im * den_im) / den2;
          th_im = (num_im * den_re - num_re * den_im) / den2;
        }
        var d_psi = th_re;
        var d_lambda = th_im;
        var d_psi_n = 1;
        var d_phi = 0;
        for (n = 1; n <= 9; n++) {
          d_psi_n = d_psi_n * d_psi;
          d_phi = d_phi + this.D[n] * d_psi_n;
        }
        var lat = this.lat0 + d_phi * SEC_TO_RAD * 1e5;
        var lon = this.long0 + d_lambda;
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$h = ["New_Zealand_Map_Grid", "nzmg"];
      var nzmg = {
        init: init$h,
        forward: forward$g,
        inverse: inverse$g,
        names: names$h,
        iterations
      };
      function init$g() {
      }
      function forward$f(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var dlon = adjust_lon(lon - this.long0, this.over);
        var x = this.x0 + this.a * dlon;
        var y = this.y0 + this.a * Math.log(Math.tan(Math.PI / 4 + lat / 2.5)) * 1.25;
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$f(p2) {
        p2.x -= this.x0;
        p2.y -= this.y0;
        var lon = adjust_lon(this.long0 + p2.x / this.a, this.over);
        var lat = 2.5 * (Math.atan(Math.exp(0.8 * p2.y / this.a)) - Math.PI / 4);
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$g = ["Miller_Cylindrical", "mill"];
      var mill = {
        init: init$g,
        forward: forward$f,
        inverse: inverse$f,
        names: names$g
      };
      var MAX_ITER = 20;
      function init$f() {
        if (!this.sphere) {
          this.en = pj_enfn(this.es);
        } else {
          this.n = 1;
          this.m = 0;
          this.es = 0;
          this.C_y = Math.sqrt((this.m + 1) / this.n);
          this.C_x = this.C_y / (this.m + 1);
        }
      }
      function forward$e(p2) {
        var x, y;
        var lon = p2.x;
        var lat = p2.y;
        lon = adjust_lon(lon - this.long0, this.over);
        if (this.sphere) {
          if (!this.m) {
            lat = this.n !== 1 ? Math.asin(this.n * Math.sin(lat)) : lat;
          } else {
            var k = this.n * Math.sin(lat);
            for (var i2 = MAX_ITER; i2; --i2) {
              var V2 = (this.m * lat + Math.sin(lat) - k) / (this.m + Math.cos(lat));
              lat -= V2;
              if (Math.abs(V2) < EPSLN) {
                break;
              }
            }
          }
          x = this.a * this.C_x * lon * (this.m + Math.cos(lat));
          y = this.a * this.C_y * lat;
        } else {
          var s = Math.sin(lat);
          var c2 = Math.cos(lat);
          y = this.a * pj_mlfn(lat, s, c2, this.en);
          x = this.a * lon * c2 / Math.sqrt(1 - this.es * s * s);
        }
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$e(p2) {
        var lat, temp, lon, s;
        p2.x -= this.x0;
        lon = p2.x / this.a;
        p2.y -= this.y0;
        lat = p2.y / this.a;
        if (this.sphere) {
          lat /= this.C_y;
          if (Math.abs(lat) > HALF_PI) {
            lat = sign(lat) * HALF_PI;
          }
          lon = lon / (this.C_x * (this.m + Math.cos(lat)));
          if (this.m) {
            lat = asinz((this.m * lat + Math.sin(lat)) / this.n);
          } else if (this.n !== 1) {
            lat = asinz(Math.sin(lat) / this.n);
          }
          if (!this.over && Math.abs(lon) > Math.PI) {
            lon = sign(lon) * Math.PI;
          }
          lon = adjust_lon(lon + this.long0, this.over);
        } else {
          lat = pj_inv_mlfn(p2.y / this.a, this.es, this.en);
          if (Math.abs(lat) > HALF_PI) {
            lat = sign(lat) * HALF_PI;
          }
          s = Math.abs(lat);
          if (s < HALF_PI) {
            s = Math.sin(lat);
            temp = p2.x * Math.sqrt(1 - this.es * s * s) / (this.a * Math.cos(lat));
            if (!this.over && Math.abs(temp) > Math.PI) {
              temp = sign(temp) * Math.PI;
            }
            lon = adjust_lon(this.long0 + temp, this.over);
          } else {
            lon = this.long0;
          }
        }
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$f = ["Sinusoidal", "sinu"];
      var sinu = {
        init: init$f,
        forward: forward$e,
        inverse: inverse$e,
        names: names$f
      };
      function init$e() {
        this.sphere = true;
        this.b = this.a;
        this.m = 1;
        this.n = 2.5707963267948966;
        this.es = 0;
        this.C_y = Math.sqrt((this.m + 1) / this.n);
        this.C_x = this.C_y / (this.m + 1);
      }
      var forward$d = forward$e;
      var inverse$d = inverse$e;
      var names$e = ["Eckert_VI", "eck6"];
      var eck6 = {
        init: init$e,
        forward: forward$d,
        inverse: inverse$d,
        names: names$e
      };
      function init$d() {
      }
      function forward$c(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var delta_lon = adjust_lon(lon - this.long0, this.over);
        var theta = lat;
        var con = Math.PI * Math.sin(lat);
        while (true) {
          var delta_theta = -(theta + Math.sin(theta) - con) / (1 + Math.cos(theta));
          theta += delta_theta;
          if (Math.abs(delta_theta) < EPSLN) {
            break;
          }
        }
        theta /= 2;
        if (Math.PI / 2 - Math.abs(lat) < EPSLN) {
          delta_lon = 0;
        }
        var x = 0.900316316158 * this.a * delta_lon * Math.cos(theta) + this.x0;
        var y = 1.4142135623731 * this.a * Math.sin(theta) + this.y0;
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$c(p2) {
        var theta;
        var arg;
        p2.x -= this.x0;
        p2.y -= this.y0;
        arg = p2.y / (1.4142135623731 * this.a);
        if (Math.abs(arg) > 0.999999999999) {
          arg = sign(arg) * 0.999999999999;
        }
        theta = Math.asin(arg);
        var delta_lon = p2.x / (0.900316316158 * this.a * Math.cos(theta));
        if (!this.over && Math.abs(delta_lon) > Math.PI) {
          delta_lon = sign(delta_lon) * Math.PI;
        }
        var lon = adjust_lon(this.long0 + delta_lon, this.over);
        arg = (2 * theta + Math.sin(2 * theta)) / Math.PI;
        if (Math.abs(arg) > 1) {
          arg = 1;
        }
        var lat = Math.asin(arg);
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$d = ["Mollweide", "moll"];
      var moll = {
        init: init$d,
        forward: forward$c,
        inverse: inverse$c,
        names: names$d
      };
      function imlfn(ml, e0, e1, e2, e3) {
        var phi;
        var dphi;
        phi = ml / e0;
        for (var i2 = 0; i2 < 15; i2++) {
          dphi = (ml - (e0 * phi - e1 * Math.sin(2 * phi) + e2 * Math.sin(4 * phi) - e3 * Math.sin(6 * phi))) / (e0 - 2 * e1 * Math.cos(2 * phi) + 4 * e2 * Math.cos(4 * phi) - 6 * e3 * Math.cos(6 * phi));
          phi += dphi;
          if (Math.abs(dphi) <= 1e-10) {
            return phi;
          }
        }
        return NaN;
      }
      function init$c() {
        if (Math.abs(this.lat1 + this.lat2) < EPSLN) {
          return;
        }
        this.lat2 = this.lat2 || this.lat1;
        this.temp = this.b / this.a;
        this.es = 1 - Math.pow(this.temp, 2);
        this.e = Math.sqrt(this.es);
        this.e0 = e0fn(this.es);
        this.e1 = e1fn(this.es);
        this.e2 = e2fn(this.es);
        this.e3 = e3fn(this.es);
        this.sin_phi = Math.sin(this.lat1);
        this.cos_phi = Math.cos(this.lat1);
        this.ms1 = msfnz(this.e, this.sin_phi, this.cos_phi);
        this.ml1 = mlfn(this.e0, this.e1, this.e2, this.e3, this.lat1);
        if (Math.abs(this.lat1 - this.lat2) < EPSLN) {
          this.ns = this.sin_phi;
        } else {
          this.sin_phi = Math.sin(this.lat2);
          this.cos_phi = Math.cos(this.lat2);
          this.ms2 = msfnz(this.e, this.sin_phi, this.cos_phi);
          this.ml2 = mlfn(this.e0, this.e1, this.e2, this.e3, this.lat2);
          this.ns = (this.ms1 - this.ms2) / (this.ml2 - this.ml1);
        }
        this.g = this.ml1 + this.ms1 / this.ns;
        this.ml0 = mlfn(this.e0, this.e1, this.e2, this.e3, this.lat0);
        this.rh = this.a * (this.g - this.ml0);
      }
      function forward$b(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var rh1;
        if (this.sphere) {
          rh1 = this.a * (this.g - lat);
        } else {
          var ml = mlfn(this.e0, this.e1, this.e2, this.e3, lat);
          rh1 = this.a * (this.g - ml);
        }
        var theta = this.ns * adjust_lon(lon - this.long0, this.over);
        var x = this.x0 + rh1 * Math.sin(theta);
        var y = this.y0 + this.rh - rh1 * Math.cos(theta);
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$b(p2) {
        p2.x -= this.x0;
        p2.y = this.rh - p2.y + this.y0;
        var con, rh1, lat, lon;
        if (this.ns >= 0) {
          rh1 = Math.sqrt(p2.x * p2.x + p2.y * p2.y);
          con = 1;
        } else {
          rh1 = -Math.sqrt(p2.x * p2.x + p2.y * p2.y);
          con = -1;
        }
        var theta = 0;
        if (rh1 !== 0) {
          theta = Math.atan2(con * p2.x, con * p2.y);
        }
        if (this.sphere) {
          lon = adjust_lon(this.long0 + theta / this.ns, this.over);
          lat = adjust_lat(this.g - rh1 / this.a);
          p2.x = lon;
          p2.y = lat;
          return p2;
        } else {
          var ml = this.g - rh1 / this.a;
          lat = imlfn(ml, this.e0, this.e1, this.e2, this.e3);
          lon = adjust_lon(this.long0 + theta / this.ns, this.over);
          p2.x = lon;
          p2.y = lat;
          return p2;
        }
      }
      var names$c = ["Equidistant_Conic", "eqdc"];
      var eqdc = {
        init: init$c,
        forward: forward$b,
        inverse: inverse$b,
        names: names$c
      };
      function init$b() {
        this.R = this.a;
      }
      function forward$a(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var dlon = adjust_lon(lon - this.long0, this.over);
        var x, y;
        if (Math.abs(lat) <= EPSLN) {
          x = this.x0 + this.R * dlon;
          y = this.y0;
          p2.x = x;
          p2.y = y;
          return p2;
        }
        var theta = asinz(2 * Math.abs(lat / Math.PI));
        if (Math.abs(dlon) <= EPSLN || Math.abs(Math.abs(lat) - HALF_PI) <= EPSLN) {
          x = this.x0;
          if (lat >= 0) {
            y = this.y0 + Math.PI * this.R * Math.tan(0.5 * theta);
          } else {
            y = this.y0 + Math.PI * this.R * -Math.tan(0.5 * theta);
          }
          p2.x = x;
          p2.y = y;
          return p2;
        }
        var al = 0.5 * Math.abs(Math.PI / dlon - dlon / Math.PI);
        var asq = al * al;
        var sinth = Math.sin(theta);
        var costh = Math.cos(theta);
        var g = costh / (sinth + costh - 1);
        var gsq = g * g;
        var m = g * (2 / sinth - 1);
        var msq = m * m;
        var con = Math.PI * this.R * (al * (g - msq) + Math.sqrt(asq * (g - msq) * (g - msq) - (msq + asq) * (gsq - msq))) / (msq + asq);
        if (dlon < 0) {
          con = -con;
        }
        x = this.x0 + con;
        var q = asq + g;
        con = Math.PI * this.R * (m * q - al * Math.sqrt((msq + asq) * (asq + 1) - q * q)) / (msq + asq);
        if (lat >= 0) {
          y = this.y0 + con;
        } else {
          y = this.y0 - con;
        }
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$a(p2) {
        var lon, lat;
        var xx, yy, xys, c1, c2, c3;
        var a1;
        var m1;
        var con;
        var th1;
        var d;
        p2.x -= this.x0;
        p2.y -= this.y0;
        con = Math.PI * this.R;
        xx = p2.x / con;
        yy = p2.y / con;
        xys = xx * xx + yy * yy;
        if (xys > 1) {
          con = Math.sqrt(xys);
          xx /= con;
          yy /= con;
          xys = 1;
        }
        c1 = -Math.abs(yy) * (1 + xys);
        c2 = c1 - 2 * yy * yy + xx * xx;
        c3 = -2 * c1 + 1 + 2 * yy * yy + xys * xys;
        d = yy * yy / c3 + (2 * c2 * c2 * c2 / c3 / c3 / c3 - 9 * c1 * c2 / c3 / c3) / 27;
        a1 = (c1 - c2 * c2 / 3 / c3) / c3;
        m1 = 2 * Math.sqrt(-a1 / 3);
        con = 3 * d / a1 / m1;
        if (Math.abs(con) > 1) {
          if (con >= 0) {
            con = 1;
          } else {
            con = -1;
          }
        }
        th1 = Math.acos(con) / 3;
        if (p2.y >= 0) {
          lat = (-m1 * Math.cos(th1 + Math.PI / 3) - c2 / 3 / c3) * Math.PI;
        } else {
          lat = -(-m1 * Math.cos(th1 + Math.PI / 3) - c2 / 3 / c3) * Math.PI;
        }
        if (Math.abs(xx) < EPSLN) {
          lon = this.long0;
        } else {
          lon = adjust_lon(this.long0 + Math.PI * (xys - 1 + Math.sqrt(1 + 2 * (xx * xx - yy * yy) + xys * xys)) / 2 / xx, this.over);
        }
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$b = ["Van_der_Grinten_I", "VanDerGrinten", "Van_der_Grinten", "vandg"];
      var vandg = {
        init: init$b,
        forward: forward$a,
        inverse: inverse$a,
        names: names$b
      };
      function vincentyInverse(lat1, lon1, lat2, lon2, a, f) {
        const L = lon2 - lon1;
        const U1 = Math.atan((1 - f) * Math.tan(lat1));
        const U2 = Math.atan((1 - f) * Math.tan(lat2));
        const sinU1 = Math.sin(U1), cosU1 = Math.cos(U1);
        const sinU2 = Math.sin(U2), cosU2 = Math.cos(U2);
        let lambda = L, lambdaP, iterLimit = 100;
        let sinLambda, cosLambda, sinSigma, cosSigma, sigma, sinAlpha, cos2Alpha, cos2SigmaM, C;
        let uSq, A5, B, deltaSigma, s;
        do {
          sinLambda = Math.sin(lambda);
          cosLambda = Math.cos(lambda);
          sinSigma = Math.sqrt(
            cosU2 * sinLambda * (cosU2 * sinLambda) + (cosU1 * sinU2 - sinU1 * cosU2 * cosLambda) * (cosU1 * sinU2 - sinU1 * cosU2 * cosLambda)
          );
          if (sinSigma === 0) {
            return { azi1: 0, s12: 0 };
          }
          cosSigma = sinU1 * sinU2 + cosU1 * cosU2 * cosLambda;
          sigma = Math.atan2(sinSigma, cosSigma);
          sinAlpha = cosU1 * cosU2 * sinLambda / sinSigma;
          cos2Alpha = 1 - sinAlpha * sinAlpha;
          cos2SigmaM = cos2Alpha !== 0 ? cosSigma - 2 * sinU1 * sinU2 / cos2Alpha : 0;
          C = f / 16 * cos2Alpha * (4 + f * (4 - 3 * cos2Alpha));
          lambdaP = lambda;
          lambda = L + (1 - C) * f * sinAlpha * (sigma + C * sinSigma * (cos2SigmaM + C * cosSigma * (-1 + 2 * cos2SigmaM * cos2SigmaM)));
        } while (Math.abs(lambda - lambdaP) > 1e-12 && --iterLimit > 0);
        if (iterLimit === 0) {
          return { azi1: NaN, s12: NaN };
        }
        uSq = cos2Alpha * (a * a - a * (1 - f) * (a * (1 - f))) / (a * (1 - f) * (a * (1 - f)));
        A5 = 1 + uSq / 16384 * (4096 + uSq * (-768 + uSq * (320 - 175 * uSq)));
        B = uSq / 1024 * (256 + uSq * (-128 + uSq * (74 - 47 * uSq)));
        deltaSigma = B * sinSigma * (cos2SigmaM + B / 4 * (cosSigma * (-1 + 2 * cos2SigmaM * cos2SigmaM) - B / 6 * cos2SigmaM * (-3 + 4 * sinSigma * sinSigma) * (-3 + 4 * cos2SigmaM * cos2SigmaM)));
        s = a * (1 - f) * A5 * (sigma - deltaSigma);
        const azi1 = Math.atan2(cosU2 * sinLambda, cosU1 * sinU2 - sinU1 * cosU2 * cosLambda);
        return { azi1, s12: s };
      }
      function vincentyDirect(lat1, lon1, azi1, s12, a, f) {
        const U1 = Math.atan((1 - f) * Math.tan(lat1));
        const sinU1 = Math.sin(U1), cosU1 = Math.cos(U1);
        const sinAlpha1 = Math.sin(azi1), cosAlpha1 = Math.cos(azi1);
        const sigma1 = Math.atan2(sinU1, cosU1 * cosAlpha1);
        const sinAlpha = cosU1 * sinAlpha1;
        const cos2Alpha = 1 - sinAlpha * sinAlpha;
        const uSq = cos2Alpha * (a * a - a * (1 - f) * (a * (1 - f))) / (a * (1 - f) * (a * (1 - f)));
        const A5 = 1 + uSq / 16384 * (4096 + uSq * (-768 + uSq * (320 - 175 * uSq)));
        const B = uSq / 1024 * (256 + uSq * (-128 + uSq * (74 - 47 * uSq)));
        let sigma = s12 / (a * (1 - f) * A5), sigmaP, iterLimit = 100;
        let cos2SigmaM, sinSigma, cosSigma, deltaSigma;
        do {
          cos2SigmaM = Math.cos(2 * sigma1 + sigma);
          sinSigma = Math.sin(sigma);
          cosSigma = Math.cos(sigma);
          deltaSigma = B * sinSigma * (cos2SigmaM + B / 4 * (cosSigma * (-1 + 2 * cos2SigmaM * cos2SigmaM) - B / 6 * cos2SigmaM * (-3 + 4 * sinSigma * sinSigma) * (-3 + 4 * cos2SigmaM * cos2SigmaM)));
          sigmaP = sigma;
          sigma = s12 / (a * (1 - f) * A5) + deltaSigma;
        } while (Math.abs(sigma - sigmaP) > 1e-12 && --iterLimit > 0);
        if (iterLimit === 0) {
          return { lat2: NaN, lon2: NaN };
        }
        const tmp = sinU1 * sinSigma - cosU1 * cosSigma * cosAlpha1;
        const lat2 = Math.atan2(
          sinU1 * cosSigma + cosU1 * sinSigma * cosAlpha1,
          (1 - f) * Math.sqrt(sinAlpha * sinAlpha + tmp * tmp)
        );
        const lambda = Math.atan2(
          sinSigma * sinAlpha1,
          cosU1 * cosSigma - sinU1 * sinSigma * cosAlpha1
        );
        const C = f / 16 * cos2Alpha * (4 + f * (4 - 3 * cos2Alpha));
        const L = lambda - (1 - C) * f * sinAlpha * (sigma + C * sinSigma * (cos2SigmaM + C * cosSigma * (-1 + 2 * cos2SigmaM * cos2SigmaM)));
        const lon2 = lon1 + L;
        return { lat2, lon2 };
      }
      function init$a() {
        this.sin_p12 = Math.sin(this.lat0);
        this.cos_p12 = Math.cos(this.lat0);
        this.f = this.es / (1 + Math.sqrt(1 - this.es));
        this.guam = (this.guam === true || getNormalizedProjName(this.projName).toLowerCase() === "guam_projection") && this.es !== 0;
        if (this.guam) {
          this.en = pj_enfn(this.es);
          this.M1 = pj_mlfn(this.lat0, this.sin_p12, this.cos_p12, this.en);
        }
      }
      function forward$9(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var sinphi = Math.sin(p2.y);
        var cosphi = Math.cos(p2.y);
        var dlon = adjust_lon(lon - this.long0, this.over);
        var e0, e1, e2, e3, Mlp, Ml, c2, kp, cos_c, vars, azi1, t;
        if (this.sphere) {
          if (Math.abs(this.sin_p12 - 1) <= EPSLN) {
            p2.x = this.x0 + this.a * (HALF_PI - lat) * Math.sin(dlon);
            p2.y = this.y0 - this.a * (HALF_PI - lat) * Math.cos(dlon);
            return p2;
          } else if (Math.abs(this.sin_p12 + 1) <= EPSLN) {
            p2.x = this.x0 + this.a * (HALF_PI + lat) * Math.sin(dlon);
            p2.y = this.y0 + this.a * (HALF_PI + lat) * Math.cos(dlon);
            return p2;
          } else {
            cos_c = this.sin_p12 * sinphi + this.cos_p12 * cosphi * Math.cos(dlon);
            c2 = Math.acos(cos_c);
            kp = c2 ? c2 / Math.sin(c2) : 1;
            p2.x = this.x0 + this.a * kp * cosphi * Math.sin(dlon);
            p2.y = this.y0 + this.a * kp * (this.cos_p12 * sinphi - this.sin_p12 * cosphi * Math.cos(dlon));
            return p2;
          }
        } else if (this.guam) {
          t = 1 / Math.sqrt(1 - this.es * sinphi * sinphi);
          p2.x = this.x0 + this.a * dlon * cosphi * t;
          p2.y = this.y0 + this.a * (pj_mlfn(lat, sinphi, cosphi, this.en) - this.M1 + 0.5 * dlon * dlon * cosphi * sinphi * t);
          return p2;
        } else {
          e0 = e0fn(this.es);
          e1 = e1fn(this.es);
          e2 = e2fn(this.es);
          e3 = e3fn(this.es);
          if (Math.abs(this.sin_p12 - 1) <= EPSLN) {
            Mlp = this.a * mlfn(e0, e1, e2, e3, HALF_PI);
            Ml = this.a * mlfn(e0, e1, e2, e3, lat);
            p2.x = this.x0 + (Mlp - Ml) * Math.sin(dlon);
            p2.y = this.y0 - (Mlp - Ml) * Math.cos(dlon);
            return p2;
          } else if (Math.abs(this.sin_p12 + 1) <= EPSLN) {
            Mlp = this.a * mlfn(e0, e1, e2, e3, HALF_PI);
            Ml = this.a * mlfn(e0, e1, e2, e3, lat);
            p2.x = this.x0 + (Mlp + Ml) * Math.sin(dlon);
            p2.y = this.y0 + (Mlp + Ml) * Math.cos(dlon);
            return p2;
          } else {
            if (Math.abs(lon) < EPSLN && Math.abs(lat - this.lat0) < EPSLN) {
              p2.x = this.x0;
              p2.y = this.y0;
              return p2;
            }
            vars = vincentyInverse(this.lat0, this.long0, lat, lon, this.a, this.f);
            azi1 = vars.azi1;
            p2.x = this.x0 + vars.s12 * Math.sin(azi1);
            p2.y = this.y0 + vars.s12 * Math.cos(azi1);
            return p2;
          }
        }
      }
      function inverse$9(p2) {
        p2.x -= this.x0;
        p2.y -= this.y0;
        var rh, z, sinz, cosz, lon, lat, con, e0, e1, e2, e3, Mlp, M2, azi1, s12, vars, x, x2, t, i2;
        if (this.sphere) {
          rh = Math.sqrt(p2.x * p2.x + p2.y * p2.y);
          if (rh > 2 * HALF_PI * this.a) {
            return;
          }
          z = rh / this.a;
          sinz = Math.sin(z);
          cosz = Math.cos(z);
          lon = this.long0;
          if (Math.abs(rh) <= EPSLN) {
            lat = this.lat0;
          } else {
            lat = asinz(cosz * this.sin_p12 + p2.y * sinz * this.cos_p12 / rh);
            con = Math.abs(this.lat0) - HALF_PI;
            if (Math.abs(con) <= EPSLN) {
              if (this.lat0 >= 0) {
                lon = adjust_lon(this.long0 + Math.atan2(p2.x, -p2.y), this.over);
              } else {
                lon = adjust_lon(this.long0 - Math.atan2(-p2.x, p2.y), this.over);
              }
            } else {
              lon = adjust_lon(this.long0 + Math.atan2(p2.x * sinz, rh * this.cos_p12 * cosz - p2.y * this.sin_p12 * sinz), this.over);
            }
          }
          p2.x = lon;
          p2.y = lat;
          return p2;
        } else if (this.guam) {
          x = p2.x / this.a;
          x2 = 0.5 * x * x;
          lat = this.lat0;
          for (i2 = 0; i2 < 3; ++i2) {
            t = this.e * Math.sin(lat);
            t = Math.sqrt(1 - t * t);
            lat = pj_inv_mlfn(this.M1 + p2.y / this.a - x2 * Math.tan(lat) * t, this.es, this.en);
          }
          p2.x = adjust_lon(this.long0 + x * t / Math.cos(lat), this.over);
          p2.y = lat;
          return p2;
        } else {
          e0 = e0fn(this.es);
          e1 = e1fn(this.es);
          e2 = e2fn(this.es);
          e3 = e3fn(this.es);
          if (Math.abs(this.sin_p12 - 1) <= EPSLN) {
            Mlp = this.a * mlfn(e0, e1, e2, e3, HALF_PI);
            rh = Math.sqrt(p2.x * p2.x + p2.y * p2.y);
            M2 = Mlp - rh;
            lat = imlfn(M2 / this.a, e0, e1, e2, e3);
            lon = adjust_lon(this.long0 + Math.atan2(p2.x, -1 * p2.y), this.over);
            p2.x = lon;
            p2.y = lat;
            return p2;
          } else if (Math.abs(this.sin_p12 + 1) <= EPSLN) {
            Mlp = this.a * mlfn(e0, e1, e2, e3, HALF_PI);
            rh = Math.sqrt(p2.x * p2.x + p2.y * p2.y);
            M2 = rh - Mlp;
            lat = imlfn(M2 / this.a, e0, e1, e2, e3);
            lon = adjust_lon(this.long0 + Math.atan2(p2.x, p2.y), this.over);
            p2.x = lon;
            p2.y = lat;
            return p2;
          } else {
            azi1 = Math.atan2(p2.x, p2.y);
            s12 = Math.sqrt(p2.x * p2.x + p2.y * p2.y);
            vars = vincentyDirect(this.lat0, this.long0, azi1, s12, this.a, this.f);
            p2.x = vars.lon2;
            p2.y = vars.lat2;
            return p2;
          }
        }
      }
      var names$a = ["Azimuthal_Equidistant", "Guam_Projection", "aeqd"];
      var aeqd = {
        init: init$a,
        forward: forward$9,
        inverse: inverse$9,
        names: names$a
      };
      var N_POLE = 1;
      var S_POLE = 2;
      var EQUIT = 3;
      var OBLIQ = 4;
      function init$9() {
        var lat0 = this.lat0 || 0;
        this.sin_p14 = Math.sin(lat0);
        this.cos_p14 = Math.cos(lat0);
        this.sinalpha = Math.sin(this.alpha || 0);
        this.cosalpha = Math.cos(this.alpha || 0);
        if (Math.abs(Math.abs(lat0) - HALF_PI) <= EPSLN) {
          this.mode = lat0 < 0 ? S_POLE : N_POLE;
        } else if (Math.abs(lat0) > EPSLN) {
          this.mode = OBLIQ;
        } else {
          this.mode = EQUIT;
        }
        this.nu0 = 1 / Math.sqrt(1 - this.es * this.sin_p14 * this.sin_p14);
        this.y_shift = this.es * this.nu0 * this.sin_p14 * this.cos_p14;
        this.y_scale = 1 / Math.sqrt(1 - this.es * this.cos_p14 * this.cos_p14);
      }
      function forward$8(p2) {
        var sinphi, cosphi;
        var dlon;
        var coslon;
        var g, x, y, xp, yp, nu, ak;
        var lon = p2.x;
        var lat = p2.y;
        dlon = adjust_lon(lon - (this.long0 || 0), this.over);
        sinphi = Math.sin(lat);
        cosphi = Math.cos(lat);
        coslon = Math.cos(dlon);
        g = this.sin_p14 * sinphi + this.cos_p14 * cosphi * coslon;
        if (g > 0 || Math.abs(g) <= EPSLN) {
          ak = this.a * this.k0;
          nu = 1 / Math.sqrt(1 - this.es * sinphi * sinphi);
          xp = ak * nu * cosphi * Math.sin(dlon);
          yp = ak * (nu * (sinphi * this.cos_p14 - cosphi * this.sin_p14 * coslon) + this.es * (this.nu0 * this.sin_p14 - nu * sinphi) * this.cos_p14);
          x = (this.x0 || 0) + this.cosalpha * xp - this.sinalpha * yp;
          y = (this.y0 || 0) + this.sinalpha * xp + this.cosalpha * yp;
        }
        p2.x = x;
        p2.y = y;
        return p2;
      }
      function inverse$8(p2) {
        var rh;
        var z;
        var sinz, cosz;
        var con;
        var lon, lat;
        var long0, lat0;
        var xf, yf, yr, rh2, sinphi2, sinphi, cosphi, sinlam, coslam;
        var nu, rho, j11, j12, j21, j22, det, dx, dy, dphi, dlam, i2;
        xf = p2.x - (this.x0 || 0);
        yf = p2.y - (this.y0 || 0);
        p2.x = (this.cosalpha * xf + this.sinalpha * yf) / this.k0;
        p2.y = (-this.sinalpha * xf + this.cosalpha * yf) / this.k0;
        if (this.es !== 0) {
          xf = p2.x / this.a;
          yf = p2.y / this.a;
          if (this.mode === N_POLE || this.mode === S_POLE) {
            rh2 = xf * xf + yf * yf;
            if (rh2 >= 1 - 1e-15) {
              if (rh2 - 1 > EPSLN) {
                return null;
              }
              lat = 0;
            } else {
              lat = Math.acos(Math.sqrt(rh2 * (1 - this.es) / (1 - this.es * rh2))) * (this.mode === N_POLE ? 1 : -1);
            }
            lon = Math.atan2(xf, yf * (this.mode === N_POLE ? -1 : 1));
          } else if (this.mode === EQUIT) {
            yr = yf * this.a / this.b;
            if (xf * xf + yr * yr > 1 + 1e-11) {
              return null;
            }
            con = (1 - this.es) / yf;
            sinphi2 = yf === 0 ? 0 : 1 / (con * con + this.es);
            if (sinphi2 > 1 - 1e-11) {
              lat = HALF_PI * (yf > 0 ? 1 : -1);
              lon = 0;
            } else {
              lat = Math.asin(Math.sqrt(sinphi2)) * (yf > 0 ? 1 : -1);
              sinlam = xf * Math.sqrt((1 - this.es * sinphi2) / (1 - sinphi2));
              lon = Math.abs(sinlam) - 1 > -1e-15 ? HALF_PI * (xf > 0 ? 1 : -1) : Math.asin(sinlam);
            }
          } else {
            yr = (yf - this.y_shift) / this.y_scale;
            rh2 = xf * xf + yr * yr;
            if (rh2 > 1 + 1e-11) {
              return null;
            }
            rh = Math.sqrt(rh2);
            if (rh <= EPSLN) {
              lat = this.lat0;
              lon = 0;
            } else {
              sinz = Math.min(rh, 1);
              cosz = Math.sqrt(1 - sinz * sinz);
              sinphi = cosz * this.sin_p14 + yr * sinz * this.cos_p14 / rh;
              lat = asinz(sinphi);
              lon = Math.atan2(xf * sinz * this.cos_p14, (cosz - this.sin_p14 * sinphi) * rh);
            }
            for (i2 = 0; i2 < 20; i2++) {
              sinphi = Math.sin(lat);
              cosphi = Math.cos(lat);
              sinlam = Math.sin(lon);
              coslam = Math.cos(lon);
              con = 1 - this.es * sinphi * sinphi;
              nu = 1 / Math.sqrt(con);
              rho = (1 - this.es) * nu / con;
              j11 = -rho * sinphi * sinlam;
              j12 = nu * cosphi * coslam;
              j21 = rho * (cosphi * this.cos_p14 + sinphi * this.sin_p14 * coslam);
              j22 = nu * this.sin_p14 * cosphi * sinlam;
              det = j11 * j22 - j12 * j21;
              dx = xf - nu * cosphi * sinlam;
              dy = yf - (nu * (sinphi * this.cos_p14 - cosphi * this.sin_p14 * coslam) + this.es * (this.nu0 * this.sin_p14 - nu * sinphi) * this.cos_p14);
              if (Math.abs(dx) < 1e-15 && Math.abs(dy) < 1e-15) {
                break;
              }
              dphi = (j22 * dx - j12 * dy) / det;
              dlam = (-j21 * dx + j11 * dy) / det;
              lat += dphi;
              if (lat > HALF_PI) {
                lat = HALF_PI - (lat - HALF_PI);
                lon = adjust_lon(lon + Math.PI);
              } else if (lat < -HALF_PI) {
                lat = -HALF_PI + (-HALF_PI - lat);
                lon = adjust_lon(lon + Math.PI);
              }
              lon += dlam;
              if (Math.abs(dphi) < 1e-12 && Math.abs(dlam) < 1e-12) {
                break;
              }
            }
            if (i2 === 20) {
              return null;
            }
          }
          p2.x = adjust_lon(lon + (this.long0 || 0), this.over);
          p2.y = lat;
          return p2;
        }
        rh = Math.sqrt(p2.x * p2.x + p2.y * p2.y);
        z = asinz(rh / this.a);
        sinz = Math.sin(z);
        cosz = Math.cos(z);
        long0 = this.long0 || 0;
        lat0 = this.lat0 || 0;
        lon = long0;
        if (Math.abs(rh) <= EPSLN) {
          lat = lat0;
          p2.x = lon;
          p2.y = lat;
          return p2;
        }
        lat = asinz(cosz * this.sin_p14 + p2.y * sinz * this.cos_p14 / rh);
        con = Math.abs(lat0) - HALF_PI;
        if (Math.abs(con) <= EPSLN) {
          if (lat0 >= 0) {
            lon = adjust_lon(long0 + Math.atan2(p2.x, -p2.y), this.over);
          } else {
            lon = adjust_lon(long0 - Math.atan2(-p2.x, p2.y), this.over);
          }
          p2.x = lon;
          p2.y = lat;
          return p2;
        }
        lon = adjust_lon(long0 + Math.atan2(p2.x * sinz, rh * this.cos_p14 * cosz - p2.y * this.sin_p14 * sinz), this.over);
        p2.x = lon;
        p2.y = lat;
        return p2;
      }
      var names$9 = ["Orthographic", "Local_Orthographic", "ortho"];
      var ortho = {
        init: init$9,
        forward: forward$8,
        inverse: inverse$8,
        names: names$9
      };
      var FACE_ENUM = {
        FRONT: 1,
        RIGHT: 2,
        BACK: 3,
        LEFT: 4,
        TOP: 5,
        BOTTOM: 6
      };
      var AREA_ENUM = {
        AREA_0: 1,
        AREA_1: 2,
        AREA_2: 3,
        AREA_3: 4
      };
      function init$8() {
        this.lat_ts = this.lat_ts || 0;
        this.title = this.title || "Quadrilateralized Spherical Cube";
        if (this.lat0 >= HALF_PI - FORTPI / 2) {
          this.face = FACE_ENUM.TOP;
        } else if (this.lat0 <= -(HALF_PI - FORTPI / 2)) {
          this.face = FACE_ENUM.BOTTOM;
        } else if (Math.abs(this.long0) <= FORTPI) {
          this.face = FACE_ENUM.FRONT;
        } else if (Math.abs(this.long0) <= HALF_PI + FORTPI) {
          this.face = this.long0 > 0 ? FACE_ENUM.RIGHT : FACE_ENUM.LEFT;
        } else {
          this.face = FACE_ENUM.BACK;
        }
        if (this.es !== 0) {
          this.one_minus_f = 1 - (this.a - this.b) / this.a;
          this.one_minus_f_squared = this.one_minus_f * this.one_minus_f;
        }
      }
      function forward$7(p2) {
        var xy = { x: 0, y: 0 };
        var lat, lon;
        var theta, phi;
        var t, mu;
        var area = { value: 0 };
        p2.x -= this.long0;
        if (this.es !== 0) {
          lat = Math.atan(this.one_minus_f_squared * Math.tan(p2.y));
        } else {
          lat = p2.y;
        }
        lon = p2.x;
        if (this.face === FACE_ENUM.TOP) {
          phi = HALF_PI - lat;
          if (lon >= FORTPI && lon <= HALF_PI + FORTPI) {
            area.value = AREA_ENUM.AREA_0;
            theta = lon - HALF_PI;
          } else if (lon > HALF_PI + FORTPI || lon <= -(HALF_PI + FORTPI)) {
            area.value = AREA_ENUM.AREA_1;
            theta = lon > 0 ? lon - SPI : lon + SPI;
          } else if (lon > -(HALF_PI + FORTPI) && lon <= -FORTPI) {
            area.value = AREA_ENUM.AREA_2;
            theta = lon + HALF_PI;
          } else {
            area.value = AREA_ENUM.AREA_3;
            theta = lon;
          }
        } else if (this.face === FACE_ENUM.BOTTOM) {
          phi = HALF_PI + lat;
          if (lon >= FORTPI && lon <= HALF_PI + FORTPI) {
            area.value = AREA_ENUM.AREA_0;
            theta = -lon + HALF_PI;
          } else if (lon < FORTPI && lon >= -FORTPI) {
            area.value = AREA_ENUM.AREA_1;
            theta = -lon;
          } else if (lon < -FORTPI && lon >= -(HALF_PI + FORTPI)) {
            area.value = AREA_ENUM.AREA_2;
            theta = -lon - HALF_PI;
          } else {
            area.value = AREA_ENUM.AREA_3;
            theta = lon > 0 ? -lon + SPI : -lon - SPI;
          }
        } else {
          var q, r, s;
          var sinlat, coslat;
          var sinlon, coslon;
          if (this.face === FACE_ENUM.RIGHT) {
            lon = qsc_shift_lon_origin(lon, +HALF_PI);
          } else if (this.face === FACE_ENUM.BACK) {
            lon = qsc_shift_lon_origin(lon, +SPI);
          } else if (this.face === FACE_ENUM.LEFT) {
            lon = qsc_shift_lon_origin(lon, -HALF_PI);
          }
          sinlat = Math.sin(lat);
          coslat = Math.cos(lat);
          sinlon = Math.sin(lon);
          coslon = Math.cos(lon);
          q = coslat * coslon;
          r = coslat * sinlon;
          s = sinlat;
          if (this.face === FACE_ENUM.FRONT) {
            phi = Math.acos(q);
            theta = qsc_fwd_equat_face_theta(phi, s, r, area);
          } else if (this.face === FACE_ENUM.RIGHT) {
            phi = Math.acos(r);
            theta = qsc_fwd_equat_face_theta(phi, s, -q, area);
          } else if (this.face === FACE_ENUM.BACK) {
            phi = Math.acos(-q);
            theta = qsc_fwd_equat_face_theta(phi, s, -r, area);
          } else if (this.face === FACE_ENUM.LEFT) {
            phi = Math.acos(-r);
            theta = qsc_fwd_equat_face_theta(phi, s, q, area);
          } else {
            phi = theta = 0;
            area.value = AREA_ENUM.AREA_0;
          }
        }
        mu = Math.atan(12 / SPI * (theta + Math.acos(Math.sin(theta) * Math.cos(FORTPI)) - HALF_PI));
        t = Math.sqrt((1 - Math.cos(phi)) / (Math.cos(mu) * Math.cos(mu)) / (1 - Math.cos(Math.atan(1 / Math.cos(theta)))));
        if (area.value === AREA_ENUM.AREA_1) {
          mu += HALF_PI;
        } else if (area.value === AREA_ENUM.AREA_2) {
          mu += SPI;
        } else if (area.value === AREA_ENUM.AREA_3) {
          mu += 1.5 * SPI;
        }
        xy.x = t * Math.cos(mu);
        xy.y = t * Math.sin(mu);
        xy.x = xy.x * this.a + this.x0;
        xy.y = xy.y * this.a + this.y0;
        p2.x = xy.x;
        p2.y = xy.y;
        return p2;
      }
      function inverse$7(p2) {
        var lp = { lam: 0, phi: 0 };
        var mu, nu, cosmu, tannu;
        var tantheta, theta, cosphi, phi;
        var t;
        var area = { value: 0 };
        p2.x = (p2.x - this.x0) / this.a;
        p2.y = (p2.y - this.y0) / this.a;
        nu = Math.atan(Math.sqrt(p2.x * p2.x + p2.y * p2.y));
        mu = Math.atan2(p2.y, p2.x);
        if (p2.x >= 0 && p2.x >= Math.abs(p2.y)) {
          area.value = AREA_ENUM.AREA_0;
        } else if (p2.y >= 0 && p2.y >= Math.abs(p2.x)) {
          area.value = AREA_ENUM.AREA_1;
          mu -= HALF_PI;
        } else if (p2.x < 0 && -p2.x >= Math.abs(p2.y)) {
          area.value = AREA_ENUM.AREA_2;
          mu = mu < 0 ? mu + SPI : mu - SPI;
        } else {
          area.value = AREA_ENUM.AREA_3;
          mu += HALF_PI;
        }
        t = SPI / 12 * Math.tan(mu);
        tantheta = Math.sin(t) / (Math.cos(t) - 1 / Math.sqrt(2));
        theta = Math.atan(tantheta);
        cosmu = Math.cos(mu);
        tannu = Math.tan(nu);
        cosphi = 1 - cosmu * cosmu * tannu * tannu * (1 - Math.cos(Math.atan(1 / Math.cos(theta))));
        if (cosphi < -1) {
          cosphi = -1;
        } else if (cosphi > 1) {
          cosphi = 1;
        }
        if (this.face === FACE_ENUM.TOP) {
          phi = Math.acos(cosphi);
          lp.phi = HALF_PI - phi;
          if (area.value === AREA_ENUM.AREA_0) {
            lp.lam = theta + HALF_PI;
          } else if (area.value === AREA_ENUM.AREA_1) {
            lp.lam = theta < 0 ? theta + SPI : theta - SPI;
          } else if (area.value === AREA_ENUM.AREA_2) {
            lp.lam = theta - HALF_PI;
          } else {
            lp.lam = theta;
          }
        } else if (this.face === FACE_ENUM.BOTTOM) {
          phi = Math.acos(cosphi);
          lp.phi = phi - HALF_PI;
          if (area.value === AREA_ENUM.AREA_0) {
            lp.lam = -theta + HALF_PI;
          } else if (area.value === AREA_ENUM.AREA_1) {
            lp.lam = -theta;
          } else if (area.value === AREA_ENUM.AREA_2) {
            lp.lam = -theta - HALF_PI;
          } else {
            lp.lam = theta < 0 ? -theta - SPI : -theta + SPI;
          }
        } else {
          var q, r, s;
          q = cosphi;
          t = q * q;
          if (t >= 1) {
            s = 0;
          } else {
            s = Math.sqrt(1 - t) * Math.sin(theta);
          }
          t += s * s;
          if (t >= 1) {
            r = 0;
          } else {
            r = Math.sqrt(1 - t);
          }
          if (area.value === AREA_ENUM.AREA_1) {
            t = r;
            r = -s;
            s = t;
          } else if (area.value === AREA_ENUM.AREA_2) {
            r = -r;
            s = -s;
          } else if (area.value === AREA_ENUM.AREA_3) {
            t = r;
            r = s;
            s = -t;
          }
          if (this.face === FACE_ENUM.RIGHT) {
            t = q;
            q = -r;
            r = t;
          } else if (this.face === FACE_ENUM.BACK) {
            q = -q;
            r = -r;
          } else if (this.face === FACE_ENUM.LEFT) {
            t = q;
            q = r;
            r = -t;
          }
          lp.phi = Math.acos(-s) - HALF_PI;
          lp.lam = Math.atan2(r, q);
          if (this.face === FACE_ENUM.RIGHT) {
            lp.lam = qsc_shift_lon_origin(lp.lam, -HALF_PI);
          } else if (this.face === FACE_ENUM.BACK) {
            lp.lam = qsc_shift_lon_origin(lp.lam, -SPI);
          } else if (this.face === FACE_ENUM.LEFT) {
            lp.lam = qsc_shift_lon_origin(lp.lam, +HALF_PI);
          }
        }
        if (this.es !== 0) {
          var invert_sign;
          var tanphi, xa;
          invert_sign = lp.phi < 0 ? 1 : 0;
          tanphi = Math.tan(lp.phi);
          xa = this.b / Math.sqrt(tanphi * tanphi + this.one_minus_f_squared);
          lp.phi = Math.atan(Math.sqrt(this.a * this.a - xa * xa) / (this.one_minus_f * xa));
          if (invert_sign) {
            lp.phi = -lp.phi;
          }
        }
        lp.lam += this.long0;
        p2.x = lp.lam;
        p2.y = lp.phi;
        return p2;
      }
      function qsc_fwd_equat_face_theta(phi, y, x, area) {
        var theta;
        if (phi < EPSLN) {
          area.value = AREA_ENUM.AREA_0;
          theta = 0;
        } else {
          theta = Math.atan2(y, x);
          if (Math.abs(theta) <= FORTPI) {
            area.value = AREA_ENUM.AREA_0;
          } else if (theta > FORTPI && theta <= HALF_PI + FORTPI) {
            area.value = AREA_ENUM.AREA_1;
            theta -= HALF_PI;
          } else if (theta > HALF_PI + FORTPI || theta <= -(HALF_PI + FORTPI)) {
            area.value = AREA_ENUM.AREA_2;
            theta = theta >= 0 ? theta - SPI : theta + SPI;
          } else {
            area.value = AREA_ENUM.AREA_3;
            theta += HALF_PI;
          }
        }
        return theta;
      }
      function qsc_shift_lon_origin(lon, offset) {
        var slon = lon + offset;
        if (slon < -SPI) {
          slon += TWO_PI;
        } else if (slon > +SPI) {
          slon -= TWO_PI;
        }
        return slon;
      }
      var names$8 = ["Quadrilateralized Spherical Cube", "Quadrilateralized_Spherical_Cube", "qsc"];
      var qsc = {
        init: init$8,
        forward: forward$7,
        inverse: inverse$7,
        names: names$8
      };
      var COEFS_X = [
        [1, 22199e-21, -715515e-10, 31103e-10],
        [0.9986, -482243e-9, -24897e-9, -13309e-10],
        [0.9954, -83103e-8, -448605e-10, -986701e-12],
        [0.99, -135364e-8, -59661e-9, 36777e-10],
        [0.9822, -167442e-8, -449547e-11, -572411e-11],
        [0.973, -214868e-8, -903571e-10, 18736e-12],
        [0.96, -305085e-8, -900761e-10, 164917e-11],
        [0.9427, -382792e-8, -653386e-10, -26154e-10],
        [0.9216, -467746e-8, -10457e-8, 481243e-11],
        [0.8962, -536223e-8, -323831e-10, -543432e-11],
        [0.8679, -609363e-8, -113898e-9, 332484e-11],
        [0.835, -698325e-8, -640253e-10, 934959e-12],
        [0.7986, -755338e-8, -500009e-10, 935324e-12],
        [0.7597, -798324e-8, -35971e-9, -227626e-11],
        [0.7186, -851367e-8, -701149e-10, -86303e-10],
        [0.6732, -986209e-8, -199569e-9, 191974e-10],
        [0.6213, -0.010418, 883923e-10, 624051e-11],
        [0.5722, -906601e-8, 182e-6, 624051e-11],
        [0.5322, -677797e-8, 275608e-9, 624051e-11]
      ];
      var COEFS_Y = [
        [-520417e-23, 0.0124, 121431e-23, -845284e-16],
        [0.062, 0.0124, -126793e-14, 422642e-15],
        [0.124, 0.0124, 507171e-14, -160604e-14],
        [0.186, 0.0123999, -190189e-13, 600152e-14],
        [0.248, 0.0124002, 710039e-13, -224e-10],
        [0.31, 0.0123992, -264997e-12, 835986e-13],
        [0.372, 0.0124029, 988983e-12, -311994e-12],
        [0.434, 0.0123893, -369093e-11, -435621e-12],
        [0.4958, 0.0123198, -102252e-10, -345523e-12],
        [0.5571, 0.0121916, -154081e-10, -582288e-12],
        [0.6176, 0.0119938, -241424e-10, -525327e-12],
        [0.6769, 0.011713, -320223e-10, -516405e-12],
        [0.7346, 0.0113541, -397684e-10, -609052e-12],
        [0.7903, 0.0109107, -489042e-10, -104739e-11],
        [0.8435, 0.0103431, -64615e-9, -140374e-14],
        [0.8936, 969686e-8, -64636e-9, -8547e-9],
        [0.9394, 840947e-8, -192841e-9, -42106e-10],
        [0.9761, 616527e-8, -256e-6, -42106e-10],
        [1, 328947e-8, -319159e-9, -42106e-10]
      ];
      var FXC = 0.8487;
      var FYC = 1.3523;
      var C1 = R2D / 5;
      var RC1 = 1 / C1;
      var NODES = 18;
      var poly3_val = function(coefs, x) {
        return coefs[0] + x * (coefs[1] + x * (coefs[2] + x * coefs[3]));
      };
      var poly3_der = function(coefs, x) {
        return coefs[1] + x * (2 * coefs[2] + x * 3 * coefs[3]);
      };
      function newton_rapshon(f_df, start2, max_err, iters) {
        var x = start2;
        for (; iters; --iters) {
          var upd = f_df(x);
          x -= upd;
          if (Math.abs(upd) < max_err) {
            break;
          }
        }
        return x;
      }
      function init$7() {
        this.es = 0;
        this.title = this.title || "Robinson";
      }
      function forward$6(ll) {
        var lon = adjust_lon(ll.x - this.long0, this.over);
        var dphi = Math.abs(ll.y);
        var i2 = Math.floor(dphi * C1);
        if (i2 < 0) {
          i2 = 0;
        } else if (i2 >= NODES) {
          i2 = NODES - 1;
        }
        dphi = R2D * (dphi - RC1 * i2);
        var xy = {
          x: poly3_val(COEFS_X[i2], dphi) * lon,
          y: poly3_val(COEFS_Y[i2], dphi)
        };
        if (ll.y < 0) {
          xy.y = -xy.y;
        }
        xy.x = xy.x * this.a * FXC + this.x0;
        xy.y = xy.y * this.a * FYC + this.y0;
        if (ll.z !== void 0) {
          xy.z = ll.z;
        }
        if (ll.m !== void 0) {
          xy.m = ll.m;
        }
        return xy;
      }
      function inverse$6(xy) {
        var ll = {
          x: (xy.x - this.x0) / (this.a * FXC),
          y: Math.abs(xy.y - this.y0) / (this.a * FYC)
        };
        if (ll.y >= 1) {
          ll.x /= COEFS_X[NODES][0];
          ll.y = xy.y < 0 ? -HALF_PI : HALF_PI;
        } else {
          var i2 = Math.floor(ll.y * NODES);
          if (i2 < 0) {
            i2 = 0;
          } else if (i2 >= NODES) {
            i2 = NODES - 1;
          }
          for (; ; ) {
            if (COEFS_Y[i2][0] > ll.y) {
              --i2;
            } else if (COEFS_Y[i2 + 1][0] <= ll.y) {
              ++i2;
            } else {
              break;
            }
          }
          var coefs = COEFS_Y[i2];
          var t = 5 * (ll.y - coefs[0]) / (COEFS_Y[i2 + 1][0] - coefs[0]);
          t = newton_rapshon(function(x) {
            return (poly3_val(coefs, x) - ll.y) / poly3_der(coefs, x);
          }, t, EPSLN, 100);
          ll.x /= poly3_val(COEFS_X[i2], t);
          ll.y = (5 * i2 + t) * D2R$1;
          if (xy.y < 0) {
            ll.y = -ll.y;
          }
        }
        if (!this.over && Math.abs(ll.x) > Math.PI) {
          ll.x = sign(ll.x) * Math.PI;
        }
        ll.x = adjust_lon(ll.x + this.long0, this.over);
        if (xy.z !== void 0) {
          ll.z = xy.z;
        }
        if (xy.m !== void 0) {
          ll.m = xy.m;
        }
        return ll;
      }
      var names$7 = ["Robinson", "robin"];
      var robin = {
        init: init$7,
        forward: forward$6,
        inverse: inverse$6,
        names: names$7
      };
      function init$6() {
        this.name = "geocent";
      }
      function forward$5(p2) {
        var point = geodeticToGeocentric(p2, this.es, this.a);
        return point;
      }
      function inverse$5(p2) {
        var point = geocentricToGeodetic(p2, this.es, this.a, this.b);
        return point;
      }
      var names$6 = ["Geocentric", "geocentric", "geocent", "Geocent"];
      var geocent = {
        init: init$6,
        forward: forward$5,
        inverse: inverse$5,
        names: names$6
      };
      var mode = {
        N_POLE: 0,
        S_POLE: 1,
        EQUIT: 2,
        OBLIQ: 3
      };
      var params = {
        h: { def: 1e5, num: true },
        // default is Karman line, no default in PROJ.7
        azi: { def: 0, num: true, degrees: true },
        // default is North
        tilt: { def: 0, num: true, degrees: true },
        // default is Nadir
        long0: { def: 0, num: true },
        // default is Greenwich, conversion to rad is automatic
        lat0: { def: 0, num: true }
        // default is Equator, conversion to rad is automatic
      };
      function init$5() {
        Object.keys(params).forEach(function(p2) {
          if (typeof this[p2] === "undefined") {
            this[p2] = params[p2].def;
          } else if (params[p2].num && isNaN(this[p2])) {
            throw new Error("Invalid parameter value, must be numeric " + p2 + " = " + this[p2]);
          } else if (params[p2].num) {
            this[p2] = parseFloat(this[p2]);
          }
          if (params[p2].degrees) {
            this[p2] = this[p2] * D2R$1;
          }
        }.bind(this));
        if (Math.abs(Math.abs(this.lat0) - HALF_PI) < EPSLN) {
          this.mode = this.lat0 < 0 ? mode.S_POLE : mode.N_POLE;
        } else if (Math.abs(this.lat0) < EPSLN) {
          this.mode = mode.EQUIT;
        } else {
          this.mode = mode.OBLIQ;
          this.sinph0 = Math.sin(this.lat0);
          this.cosph0 = Math.cos(this.lat0);
        }
        this.pn1 = this.h / this.a;
        if (this.pn1 <= 0 || this.pn1 > 1e10) {
          throw new Error("Invalid height");
        }
        this.p = 1 + this.pn1;
        this.rp = 1 / this.p;
        this.h1 = 1 / this.pn1;
        this.pfact = (this.p + 1) * this.h1;
        this.es = 0;
        var omega = this.tilt;
        var gamma = this.azi;
        this.cg = Math.cos(gamma);
        this.sg = Math.sin(gamma);
        this.cw = Math.cos(omega);
        this.sw = Math.sin(omega);
      }
      function forward$4(p2) {
        p2.x -= this.long0;
        var sinphi = Math.sin(p2.y);
        var cosphi = Math.cos(p2.y);
        var coslam = Math.cos(p2.x);
        var x, y;
        switch (this.mode) {
          case mode.OBLIQ:
            y = this.sinph0 * sinphi + this.cosph0 * cosphi * coslam;
            break;
          case mode.EQUIT:
            y = cosphi * coslam;
            break;
          case mode.S_POLE:
            y = -sinphi;
            break;
          case mode.N_POLE:
            y = sinphi;
            break;
        }
        y = this.pn1 / (this.p - y);
        x = y * cosphi * Math.sin(p2.x);
        switch (this.mode) {
          case mode.OBLIQ:
            y *= this.cosph0 * sinphi - this.sinph0 * cosphi * coslam;
            break;
          case mode.EQUIT:
            y *= sinphi;
            break;
          case mode.N_POLE:
            y *= -(cosphi * coslam);
            break;
          case mode.S_POLE:
            y *= cosphi * coslam;
            break;
        }
        var yt, ba;
        yt = y * this.cg + x * this.sg;
        ba = 1 / (yt * this.sw * this.h1 + this.cw);
        x = (x * this.cg - y * this.sg) * this.cw * ba;
        y = yt * ba;
        p2.x = x * this.a;
        p2.y = y * this.a;
        return p2;
      }
      function inverse$4(p2) {
        p2.x /= this.a;
        p2.y /= this.a;
        var r = { x: p2.x, y: p2.y };
        var bm, bq, yt;
        yt = 1 / (this.pn1 - p2.y * this.sw);
        bm = this.pn1 * p2.x * yt;
        bq = this.pn1 * p2.y * this.cw * yt;
        p2.x = bm * this.cg + bq * this.sg;
        p2.y = bq * this.cg - bm * this.sg;
        var rh = hypot(p2.x, p2.y);
        if (Math.abs(rh) < EPSLN) {
          r.x = 0;
          r.y = p2.y;
        } else {
          var cosz, sinz;
          sinz = 1 - rh * rh * this.pfact;
          sinz = (this.p - Math.sqrt(sinz)) / (this.pn1 / rh + rh / this.pn1);
          cosz = Math.sqrt(1 - sinz * sinz);
          switch (this.mode) {
            case mode.OBLIQ:
              r.y = Math.asin(cosz * this.sinph0 + p2.y * sinz * this.cosph0 / rh);
              p2.y = (cosz - this.sinph0 * Math.sin(r.y)) * rh;
              p2.x *= sinz * this.cosph0;
              break;
            case mode.EQUIT:
              r.y = Math.asin(p2.y * sinz / rh);
              p2.y = cosz * rh;
              p2.x *= sinz;
              break;
            case mode.N_POLE:
              r.y = Math.asin(cosz);
              p2.y = -p2.y;
              break;
            case mode.S_POLE:
              r.y = -Math.asin(cosz);
              break;
          }
          r.x = Math.atan2(p2.x, p2.y);
        }
        p2.x = r.x + this.long0;
        p2.y = r.y;
        return p2;
      }
      var names$5 = ["Tilted_Perspective", "tpers"];
      var tpers = {
        init: init$5,
        forward: forward$4,
        inverse: inverse$4,
        names: names$5
      };
      function init$4() {
        this.flip_axis = this.sweep === "x" ? 1 : 0;
        this.h = Number(this.h);
        this.radius_g_1 = this.h / this.a;
        if (this.radius_g_1 <= 0 || this.radius_g_1 > 1e10) {
          throw new Error();
        }
        this.radius_g = 1 + this.radius_g_1;
        this.C = this.radius_g * this.radius_g - 1;
        if (this.es !== 0) {
          var one_es = 1 - this.es;
          var rone_es = 1 / one_es;
          this.radius_p = Math.sqrt(one_es);
          this.radius_p2 = one_es;
          this.radius_p_inv2 = rone_es;
          this.shape = "ellipse";
        } else {
          this.radius_p = 1;
          this.radius_p2 = 1;
          this.radius_p_inv2 = 1;
          this.shape = "sphere";
        }
        if (!this.title) {
          this.title = "Geostationary Satellite View";
        }
      }
      function forward$3(p2) {
        var lon = p2.x;
        var lat = p2.y;
        var tmp, v_x, v_y, v_z;
        lon = lon - this.long0;
        if (this.shape === "ellipse") {
          lat = Math.atan(this.radius_p2 * Math.tan(lat));
          var r = this.radius_p / hypot(this.radius_p * Math.cos(lat), Math.sin(lat));
          v_x = r * Math.cos(lon) * Math.cos(lat);
          v_y = r * Math.sin(lon) * Math.cos(lat);
          v_z = r * Math.sin(lat);
          if ((this.radius_g - v_x) * v_x - v_y * v_y - v_z * v_z * this.radius_p_inv2 < 0) {
            p2.x = Number.NaN;
            p2.y = Number.NaN;
            return p2;
          }
          tmp = this.radius_g - v_x;
          if (this.flip_axis) {
            p2.x = this.radius_g_1 * Math.atan(v_y / hypot(v_z, tmp));
            p2.y = this.radius_g_1 * Math.atan(v_z / tmp);
          } else {
            p2.x = this.radius_g_1 * Math.atan(v_y / tmp);
            p2.y = this.radius_g_1 * Math.atan(v_z / hypot(v_y, tmp));
          }
        } else if (this.shape === "sphere") {
          tmp = Math.cos(lat);
          v_x = Math.cos(lon) * tmp;
          v_y = Math.sin(lon) * tmp;
          v_z = Math.sin(lat);
          tmp = this.radius_g - v_x;
          if (this.flip_axis) {
            p2.x = this.radius_g_1 * Math.atan(v_y / hypot(v_z, tmp));
            p2.y = this.radius_g_1 * Math.atan(v_z / tmp);
          } else {
            p2.x = this.radius_g_1 * Math.atan(v_y / tmp);
            p2.y = this.radius_g_1 * Math.atan(v_z / hypot(v_y, tmp));
          }
        }
        p2.x = p2.x * this.a;
        p2.y = p2.y * this.a;
        return p2;
      }
      function inverse$3(p2) {
        var v_x = -1;
        var v_y = 0;
        var v_z = 0;
        var a, b, det, k;
        p2.x = p2.x / this.a;
        p2.y = p2.y / this.a;
        if (this.shape === "ellipse") {
          if (this.flip_axis) {
            v_z = Math.tan(p2.y / this.radius_g_1);
            v_y = Math.tan(p2.x / this.radius_g_1) * hypot(1, v_z);
          } else {
            v_y = Math.tan(p2.x / this.radius_g_1);
            v_z = Math.tan(p2.y / this.radius_g_1) * hypot(1, v_y);
          }
          var v_zp = v_z / this.radius_p;
          a = v_y * v_y + v_zp * v_zp + v_x * v_x;
          b = 2 * this.radius_g * v_x;
          det = b * b - 4 * a * this.C;
          if (det < 0) {
            p2.x = Number.NaN;
            p2.y = Number.NaN;
            return p2;
          }
          k = (-b - Math.sqrt(det)) / (2 * a);
          v_x = this.radius_g + k * v_x;
          v_y *= k;
          v_z *= k;
          p2.x = Math.atan2(v_y, v_x);
          p2.y = Math.atan(v_z * Math.cos(p2.x) / v_x);
          p2.y = Math.atan(this.radius_p_inv2 * Math.tan(p2.y));
        } else if (this.shape === "sphere") {
          if (this.flip_axis) {
            v_z = Math.tan(p2.y / this.radius_g_1);
            v_y = Math.tan(p2.x / this.radius_g_1) * Math.sqrt(1 + v_z * v_z);
          } else {
            v_y = Math.tan(p2.x / this.radius_g_1);
            v_z = Math.tan(p2.y / this.radius_g_1) * Math.sqrt(1 + v_y * v_y);
          }
          a = v_y * v_y + v_z * v_z + v_x * v_x;
          b = 2 * this.radius_g * v_x;
          det = b * b - 4 * a * this.C;
          if (det < 0) {
            p2.x = Number.NaN;
            p2.y = Number.NaN;
            return p2;
          }
          k = (-b - Math.sqrt(det)) / (2 * a);
          v_x = this.radius_g + k * v_x;
          v_y *= k;
          v_z *= k;
          p2.x = Math.atan2(v_y, v_x);
          p2.y = Math.atan(v_z * Math.cos(p2.x) / v_x);
        }
        p2.x = p2.x + this.long0;
        return p2;
      }
      var names$4 = ["Geostationary Satellite View", "Geostationary_Satellite", "geos"];
      var geos = {
        init: init$4,
        forward: forward$3,
        inverse: inverse$3,
        names: names$4
      };
      var A1 = 1.340264, A2 = -0.081106, A3 = 893e-6, A4 = 3796e-6, M = Math.sqrt(3) / 2;
      function init$3() {
        if (this.es !== 0) {
          this.apa = authset(this.es);
          this.qp = qsfnz(this.e, 1);
          this.rqda = Math.sqrt(0.5 * this.qp);
        }
      }
      function forward$2(p2) {
        var lam = adjust_lon(p2.x - this.long0, this.over);
        var phi = p2.y;
        var sinphi = Math.sin(phi);
        if (this.es !== 0) {
          sinphi = qsfnz(this.e, sinphi) / this.qp;
        }
        var paramLat = Math.asin(M * sinphi), paramLatSq = paramLat * paramLat, paramLatPow6 = paramLatSq * paramLatSq * paramLatSq;
        p2.x = lam * Math.cos(paramLat) / (M * (A1 + 3 * A2 * paramLatSq + paramLatPow6 * (7 * A3 + 9 * A4 * paramLatSq)));
        p2.y = paramLat * (A1 + A2 * paramLatSq + paramLatPow6 * (A3 + A4 * paramLatSq));
        if (this.es !== 0) {
          p2.x *= this.rqda;
          p2.y *= this.rqda;
        }
        p2.x = this.a * p2.x + this.x0;
        p2.y = this.a * p2.y + this.y0;
        return p2;
      }
      function inverse$2(p2) {
        p2.x = (p2.x - this.x0) / this.a;
        p2.y = (p2.y - this.y0) / this.a;
        if (this.es !== 0) {
          p2.x /= this.rqda;
          p2.y /= this.rqda;
        }
        var EPS = 1e-9, NITER = 12, paramLat = p2.y, paramLatSq, paramLatPow6, fy, fpy, dlat, i2;
        for (i2 = 0; i2 < NITER; ++i2) {
          paramLatSq = paramLat * paramLat;
          paramLatPow6 = paramLatSq * paramLatSq * paramLatSq;
          fy = paramLat * (A1 + A2 * paramLatSq + paramLatPow6 * (A3 + A4 * paramLatSq)) - p2.y;
          fpy = A1 + 3 * A2 * paramLatSq + paramLatPow6 * (7 * A3 + 9 * A4 * paramLatSq);
          paramLat -= dlat = fy / fpy;
          if (Math.abs(dlat) < EPS) {
            break;
          }
        }
        if (Math.abs(paramLat) > Math.PI / 3) {
          paramLat = sign(paramLat) * Math.PI / 3;
        }
        paramLatSq = paramLat * paramLat;
        paramLatPow6 = paramLatSq * paramLatSq * paramLatSq;
        p2.x = M * p2.x * (A1 + 3 * A2 * paramLatSq + paramLatPow6 * (7 * A3 + 9 * A4 * paramLatSq)) / Math.cos(paramLat);
        if (!this.over && Math.abs(p2.x) > Math.PI) {
          p2.x = sign(p2.x) * Math.PI;
        }
        p2.y = Math.asin(Math.sin(paramLat) / M);
        if (this.es !== 0) {
          p2.y = authlat(p2.y, this.apa);
        }
        p2.x = adjust_lon(p2.x + this.long0, this.over);
        return p2;
      }
      var names$3 = ["eqearth", "Equal Earth", "Equal_Earth"];
      var eqearth = {
        init: init$3,
        forward: forward$2,
        inverse: inverse$2,
        names: names$3
      };
      var EPS10 = 1e-10;
      function init$2() {
        var c2;
        this.phi1 = this.lat1;
        if (Math.abs(this.phi1) < EPS10) {
          throw new Error();
        }
        if (this.es) {
          this.en = pj_enfn(this.es);
          this.m1 = pj_mlfn(
            this.phi1,
            this.am1 = Math.sin(this.phi1),
            c2 = Math.cos(this.phi1),
            this.en
          );
          this.am1 = c2 / (Math.sqrt(1 - this.es * this.am1 * this.am1) * this.am1);
          this.inverse = e_inv;
          this.forward = e_fwd;
        } else {
          if (Math.abs(this.phi1) + EPS10 >= HALF_PI) {
            this.cphi1 = 0;
          } else {
            this.cphi1 = 1 / Math.tan(this.phi1);
          }
          this.inverse = s_inv;
          this.forward = s_fwd;
        }
      }
      function e_fwd(p2) {
        var lam = adjust_lon(p2.x - (this.long0 || 0), this.over);
        var phi = p2.y;
        var rh, E, c2;
        rh = this.am1 + this.m1 - pj_mlfn(phi, E = Math.sin(phi), c2 = Math.cos(phi), this.en);
        E = c2 * lam / (rh * Math.sqrt(1 - this.es * E * E));
        p2.x = rh * Math.sin(E);
        p2.y = this.am1 - rh * Math.cos(E);
        p2.x = this.a * p2.x + (this.x0 || 0);
        p2.y = this.a * p2.y + (this.y0 || 0);
        return p2;
      }
      function e_inv(p2) {
        p2.x = (p2.x - (this.x0 || 0)) / this.a;
        p2.y = (p2.y - (this.y0 || 0)) / this.a;
        var s, rh, lam, phi;
        rh = hypot(p2.x, p2.y = this.am1 - p2.y);
        phi = pj_inv_mlfn(this.am1 + this.m1 - rh, this.es, this.en);
        if ((s = Math.abs(phi)) < HALF_PI) {
          s = Math.sin(phi);
          lam = rh * Math.atan2(p2.x, p2.y) * Math.sqrt(1 - this.es * s * s) / Math.cos(phi);
        } else if (Math.abs(s - HALF_PI) <= EPS10) {
          lam = 0;
        } else {
          throw new Error();
        }
        p2.x = adjust_lon(lam + (this.long0 || 0), this.over);
        p2.y = adjust_lat(phi);
        return p2;
      }
      function s_fwd(p2) {
        var lam = adjust_lon(p2.x - (this.long0 || 0), this.over);
        var phi = p2.y;
        var E, rh;
        rh = this.cphi1 + this.phi1 - phi;
        if (Math.abs(rh) > EPS10) {
          p2.x = rh * Math.sin(E = lam * Math.cos(phi) / rh);
          p2.y = this.cphi1 - rh * Math.cos(E);
        } else {
          p2.x = p2.y = 0;
        }
        p2.x = this.a * p2.x + (this.x0 || 0);
        p2.y = this.a * p2.y + (this.y0 || 0);
        return p2;
      }
      function s_inv(p2) {
        p2.x = (p2.x - (this.x0 || 0)) / this.a;
        p2.y = (p2.y - (this.y0 || 0)) / this.a;
        var lam, phi;
        var rh = hypot(p2.x, p2.y = this.cphi1 - p2.y);
        phi = this.cphi1 + this.phi1 - rh;
        if (Math.abs(phi) > HALF_PI) {
          throw new Error();
        }
        if (Math.abs(Math.abs(phi) - HALF_PI) <= EPS10) {
          lam = 0;
        } else {
          lam = rh * Math.atan2(p2.x, p2.y) / Math.cos(phi);
        }
        p2.x = adjust_lon(lam + (this.long0 || 0), this.over);
        p2.y = adjust_lat(phi);
        return p2;
      }
      var names$2 = ["bonne", "Bonne (Werner lat_1=90)"];
      var bonne = {
        init: init$2,
        names: names$2
      };
      const projectionType = {
        OBLIQUE: {
          forward: forwardOblique,
          inverse: inverseOblique
        },
        TRANSVERSE: {
          forward: forwardTransverse,
          inverse: inverseTransverse
        }
      };
      const paramSets = {
        ROTATE: {
          o_alpha: "oAlpha",
          o_lon_c: "oLongC",
          o_lat_c: "oLatC"
        },
        NEW_POLE: {
          o_lat_p: "oLatP",
          o_lon_p: "oLongP"
        },
        NEW_EQUATOR: {
          o_lon_1: "oLong1",
          o_lat_1: "oLat1",
          o_lon_2: "oLong2",
          o_lat_2: "oLat2"
        }
      };
      function init$1() {
        this.title = this.title || "General Oblique Transformation";
        this.isIdentity = names$B.includes(this.o_proj);
        if (!this.o_proj) {
          throw new Error("Missing parameter: o_proj");
        }
        if (this.o_proj === `ob_tran`) {
          throw new Error("Invalid value for o_proj: " + this.o_proj);
        }
        const newProjStr = this.projStr.replace("+proj=ob_tran", "").replace("+o_proj=", "+proj=").trim();
        const oProj = Projection(newProjStr);
        if (!oProj) {
          throw new Error("Invalid parameter: o_proj. Unknown projection " + this.o_proj);
        }
        oProj.long0 = 0;
        this.obliqueProjection = oProj;
        let matchedSet;
        const paramSetsKeys = Object.keys(paramSets);
        const parseParam = (name) => {
          if (typeof this[name] === `undefined`) {
            return void 0;
          }
          const val = parseFloat(this[name]) * D2R$1;
          if (isNaN(val)) {
            throw new Error("Invalid value for " + name + ": " + this[name]);
          }
          return val;
        };
        for (let i2 = 0; i2 < paramSetsKeys.length; i2++) {
          const setKey = paramSetsKeys[i2];
          const set = paramSets[setKey];
          const params2 = Object.entries(set);
          const setHasParams = params2.some(
            ([p2]) => typeof this[p2] !== "undefined"
          );
          if (!setHasParams) {
            continue;
          }
          matchedSet = set;
          for (let ii = 0; ii < params2.length; ii++) {
            const [inputParam, param] = params2[ii];
            const val = parseParam(inputParam);
            if (typeof val === "undefined") {
              throw new Error("Missing parameter: " + inputParam + ".");
            }
            this[param] = val;
          }
          break;
        }
        if (!matchedSet) {
          throw new Error("No valid parameters provided for ob_tran projection.");
        }
        const { lamp, phip } = createRotation(this, matchedSet);
        this.lamp = lamp;
        if (Math.abs(phip) > EPSLN) {
          this.cphip = Math.cos(phip);
          this.sphip = Math.sin(phip);
          this.projectionType = projectionType.OBLIQUE;
        } else {
          this.projectionType = projectionType.TRANSVERSE;
        }
      }
      function forward$1(p2) {
        return this.projectionType.forward(this, p2);
      }
      function inverse$1(p2) {
        return this.projectionType.inverse(this, p2);
      }
      function createRotation(params2, how) {
        let phip, lamp;
        if (how === paramSets.ROTATE) {
          let lamc = params2.oLongC;
          let phic = params2.oLatC;
          let alpha = params2.oAlpha;
          if (Math.abs(Math.abs(phic) - HALF_PI) <= EPSLN) {
            throw new Error("Invalid value for o_lat_c: " + params2.o_lat_c + " should be < 90\xB0");
          }
          lamp = lamc + Math.atan2(-1 * Math.cos(alpha), -1 * Math.sin(alpha) * Math.sin(phic));
          phip = Math.asin(Math.cos(phic) * Math.sin(alpha));
        } else if (how === paramSets.NEW_POLE) {
          lamp = params2.oLongP;
          phip = params2.oLatP;
        } else {
          let lam1 = params2.oLong1;
          let phi1 = params2.oLat1;
          let lam2 = params2.oLong2;
          let phi2 = params2.oLat2;
          let con = Math.abs(phi1);
          if (Math.abs(phi1) > HALF_PI - EPSLN) {
            throw new Error("Invalid value for o_lat_1: " + params2.o_lat_1 + " should be < 90\xB0");
          }
          if (Math.abs(phi2) > HALF_PI - EPSLN) {
            throw new Error("Invalid value for o_lat_2: " + params2.o_lat_2 + " should be < 90\xB0");
          }
          if (Math.abs(phi1 - phi2) < EPSLN) {
            throw new Error("Invalid value for o_lat_1 and o_lat_2: o_lat_1 should be different from o_lat_2");
          }
          if (con < EPSLN) {
            throw new Error("Invalid value for o_lat_1: o_lat_1 should be different from zero");
          }
          lamp = Math.atan2(
            Math.cos(phi1) * Math.sin(phi2) * Math.cos(lam1) - Math.sin(phi1) * Math.cos(phi2) * Math.cos(lam2),
            Math.sin(phi1) * Math.cos(phi2) * Math.sin(lam2) - Math.cos(phi1) * Math.sin(phi2) * Math.sin(lam1)
          );
          phip = Math.atan(-1 * Math.cos(lamp - lam1) / Math.tan(phi1));
        }
        return { lamp, phip };
      }
      function forwardOblique(self2, lp) {
        let { x: lam, y: phi } = lp;
        lam = adjust_lon(lam - self2.long0, self2.over);
        const coslam = Math.cos(lam);
        const sinphi = Math.sin(phi);
        const cosphi = Math.cos(phi);
        lp.x = adjust_lon(
          Math.atan2(
            cosphi * Math.sin(lam),
            self2.sphip * cosphi * coslam + self2.cphip * sinphi
          ) + self2.lamp
        );
        lp.y = Math.asin(
          self2.sphip * sinphi - self2.cphip * cosphi * coslam
        );
        const result = self2.obliqueProjection.forward(lp);
        if (self2.isIdentity) {
          result.x *= R2D;
          result.y *= R2D;
        }
        return result;
      }
      function forwardTransverse(self2, lp) {
        let { x: lam, y: phi } = lp;
        lam = adjust_lon(lam - self2.long0, self2.over);
        const cosphi = Math.cos(phi);
        const coslam = Math.cos(lam);
        lp.x = adjust_lon(
          Math.atan2(
            cosphi * Math.sin(lam),
            Math.sin(phi)
          ) + self2.lamp
        );
        lp.y = Math.asin(-1 * cosphi * coslam);
        const result = self2.obliqueProjection.forward(lp);
        if (self2.isIdentity) {
          result.x *= R2D;
          result.y *= R2D;
        }
        return result;
      }
      function inverseOblique(self2, lp) {
        if (self2.isIdentity) {
          lp.x *= D2R$1;
          lp.y *= D2R$1;
        }
        const innerLp = self2.obliqueProjection.inverse(lp);
        if (!innerLp) {
          return null;
        }
        let { x: lam, y: phi } = innerLp;
        if (lam < Number.MAX_VALUE) {
          lam -= self2.lamp;
          const coslam = Math.cos(lam);
          const sinphi = Math.sin(phi);
          const cosphi = Math.cos(phi);
          lp.x = Math.atan2(
            cosphi * Math.sin(lam),
            self2.sphip * cosphi * coslam - self2.cphip * sinphi
          );
          lp.y = Math.asin(
            self2.sphip * sinphi + self2.cphip * cosphi * coslam
          );
        }
        lp.x = adjust_lon(lp.x + self2.long0);
        return lp;
      }
      function inverseTransverse(self2, lp) {
        if (self2.isIdentity) {
          lp.x *= D2R$1;
          lp.y *= D2R$1;
        }
        const innerLp = self2.obliqueProjection.inverse(lp);
        if (!innerLp) {
          return null;
        }
        let { x: lam, y: phi } = innerLp;
        if (lam < Number.MAX_VALUE) {
          const cosphi = Math.cos(phi);
          lam -= self2.lamp;
          lp.x = Math.atan2(
            cosphi * Math.sin(lam),
            -1 * Math.sin(phi)
          );
          lp.y = Math.asin(
            cosphi * Math.cos(lam)
          );
        }
        lp.x = adjust_lon(lp.x + self2.long0);
        return lp;
      }
      var names$1 = ["General Oblique Transformation", "General_Oblique_Transformation", "ob_tran"];
      var ob_tran = {
        init: init$1,
        forward: forward$1,
        inverse: inverse$1,
        names: names$1
      };
      function init() {
        this.h = this.h || 0;
        var h0 = this.h / this.a;
        var sinphi0 = Math.sin(this.lat0);
        var nu0 = 1 / Math.sqrt(1 - this.es * sinphi0 * sinphi0);
        this.A = 1 + h0 / nu0;
        this.rho0 = (1 - this.es) / Math.pow(1 - this.es * sinphi0 * sinphi0, 1.5);
        this.B = Math.tan(this.lat0) / (2 * this.rho0 * nu0);
        this.C = 1 + h0;
        this.D = this.rho0 * (1 + h0 / (1 - this.es));
      }
      function forward(p2) {
        var lam = adjust_lon(p2.x - this.long0, this.over);
        var phi = p2.y;
        var sinphi = Math.sin(phi);
        var nu = 1 / Math.sqrt(1 - this.es * sinphi * sinphi);
        var lamNuCosphi = lam * nu * Math.cos(phi);
        var sinphim = Math.sin(0.5 * (phi + this.lat0));
        var rhom = (1 - this.es) / Math.pow(1 - this.es * sinphim * sinphim, 1.5);
        var g = 1 + this.h / (this.a * rhom);
        p2.x = this.a * this.A * lamNuCosphi + this.x0;
        p2.y = this.a * g * this.rho0 * (phi - this.lat0 + this.B * lamNuCosphi * lamNuCosphi) + this.y0;
        return p2;
      }
      function inverse(p2) {
        var x = (p2.x - this.x0) / this.a;
        var y = (p2.y - this.y0) / this.a;
        var phi = this.lat0 + y / this.D - this.B * (x / this.C) * (x / this.C);
        var sinphi = Math.sin(phi);
        var nu = 1 / Math.sqrt(1 - this.es * sinphi * sinphi);
        var lam = x / (this.C * nu * Math.cos(phi));
        p2.x = adjust_lon(lam + this.long0, this.over);
        p2.y = phi;
        return p2;
      }
      var names = ["Colombia Urban", "IGAC_Plano_Cartesiano", "col_urban"];
      var col_urban = {
        init,
        forward,
        inverse,
        names
      };
      function includedProjections(proj44) {
        proj44.Proj.projections.add(tmerc);
        proj44.Proj.projections.add(tmerc_approx);
        proj44.Proj.projections.add(etmerc);
        proj44.Proj.projections.add(utm);
        proj44.Proj.projections.add(sterea);
        proj44.Proj.projections.add(stere);
        proj44.Proj.projections.add(somerc);
        proj44.Proj.projections.add(omerc);
        proj44.Proj.projections.add(lcc);
        proj44.Proj.projections.add(krovak);
        proj44.Proj.projections.add(cass);
        proj44.Proj.projections.add(laea);
        proj44.Proj.projections.add(aea);
        proj44.Proj.projections.add(gnom);
        proj44.Proj.projections.add(cea);
        proj44.Proj.projections.add(labrd);
        proj44.Proj.projections.add(eqc);
        proj44.Proj.projections.add(poly);
        proj44.Proj.projections.add(nzmg);
        proj44.Proj.projections.add(mill);
        proj44.Proj.projections.add(sinu);
        proj44.Proj.projections.add(eck6);
        proj44.Proj.projections.add(moll);
        proj44.Proj.projections.add(eqdc);
        proj44.Proj.projections.add(vandg);
        proj44.Proj.projections.add(aeqd);
        proj44.Proj.projections.add(ortho);
        proj44.Proj.projections.add(qsc);
        proj44.Proj.projections.add(robin);
        proj44.Proj.projections.add(geocent);
        proj44.Proj.projections.add(tpers);
        proj44.Proj.projections.add(geos);
        proj44.Proj.projections.add(eqearth);
        proj44.Proj.projections.add(bonne);
        proj44.Proj.projections.add(ob_tran);
        proj44.Proj.projections.add(col_urban);
      }
      const proj43 = Object.assign(proj4$1, {
        defaultDatum: "WGS84",
        Proj: Projection,
        WGS84: new Projection("WGS84"),
        Point,
        toPoint: common,
        defs,
        nadgrid,
        transform,
        mgrs,
        version: "2.23.0"
      });
      includedProjections(proj43);
      return proj43;
    }));
  }
});

// runner/sources/shapes/geometry.ts
var DEPTHS = new Map(
  Object.entries({ Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 })
);
var OffTheGlobe = class extends Error {
};
function spellGeometry(geometry, project, optionsAt) {
  if (geometry === null || geometry === void 0) return {};
  try {
    return { geometry: JSON.stringify(projected(geometry, project)) };
  } catch (error) {
    const hint = error instanceof OffTheGlobe ? `Set \`projection\` ${optionsAt} to that of the file.` : void 0;
    return { fault: `its geometry cannot be read: ${messageOf(error)}`, hint };
  }
}
function projected(geometry, project) {
  const { type, coordinates, geometries } = isObject(geometry) ? geometry : {};
  if (type === "GeometryCollection") {
    return { type, geometries: listOf(geometries).map((each) => projected(each, project)) };
  }
  const depth = DEPTHS.get(String(type));
  if (depth === void 0) throw new Error(`GeoJSON has no type ${JSON.stringify(type)}`);
  const convert = (value, levels) => {
    const items = listOf(value);
    if (levels === 0) return position(items, project);
    const converted = items.map((item) => convert(item, levels - 1));
    const isRing = levels === 1 && String(type).endsWith("Polygon");
    if (isRing && String(items[0]) !== String(items.at(-1))) throw new Error("a ring does not end where it starts");
    return converted;
  };
  return { type, coordinates: listOf(coordinates).length === 0 ? [] : convert(coordinates, depth) };
}
function listOf(value) {
  if (Array.isArray(value)) return value;
  throw new Error("its lists are not nested as its type requires");
}
function position(items, project) {
  if (items.length < 2 || !items.every(Number.isFinite)) throw new Error("a position is not a list of numbers");
  const converted = project(items);
  const [longitude = NaN, latitude = NaN] = converted;
  if (Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90.000001) return converted;
  throw new OffTheGlobe(`${items.join(", ")} gives no longitude and latitude`);
}
function countPositions(geometry) {
  const count = (value) => !Array.isArray(value) ? 0 : typeof value[0] === "number" ? 1 : value.reduce((sum, each) => sum + count(each), 0);
  return isObject(geometry) ? count(geometry.coordinates) : 0;
}

// runner/sources/shapes/projection.ts
var import_proj4 = __toESM(require_proj4_src(), 1);
var AS_WRITTEN = (position2) => position2;
var WGS84_RADIUS = 6378137;
var SHIFTED = /* @__PURE__ */ new Set([1, 2]);
function projectionOf(input, written, origin) {
  const declared = input.options.projection;
  const [text, where] = declared === void 0 ? [written.trim(), origin] : [declared, `\`projection\` ${input.optionsAt}`];
  const code = /^(?:urn:ogc:def:crs:)?EPSG:[\d.]*?:?(\d+)$/i.exec(text)?.[1];
  if (code === "4326" || text.endsWith("CRS84")) return AS_WRITTEN;
  const name = quoted(/^\w+\["([^"]*)"/.exec(text)?.[1] ?? text);
  try {
    const from = new import_proj4.default.Proj(code === void 0 ? text : `EPSG:${code}`);
    const { a, datum_type: kind } = from.datum;
    if (Math.abs(a - WGS84_RADIUS) > 1 && !SHIFTED.has(kind)) {
      input.warn({
        message: `the datum of ${name} is not known, so positions may be off by a hundred metres or more`,
        place: { file: input.file },
        hint: `Set \`projection\` ${input.optionsAt} to a PROJ string with +towgs84.`
      });
    }
    const converter = (0, import_proj4.default)(from, new import_proj4.default.Proj("WGS84"));
    return ([x = NaN, y = NaN, ...height]) => [...converter.forward([x, y]), ...height];
  } catch {
    const method = /(?:PROJECTION|METHOD)\["([^"]*)"/.exec(text)?.[1];
    throw refusal(
      input,
      `${where} has the unknown projection ${name}${method ? `, by the method ${quoted(method)}` : ""}`,
      `Save the file in longitude and latitude, or set \`projection\` ${input.optionsAt} to its WKT or PROJ string.`
    );
  }
}

// runner/sources/shapes/geojson.ts
async function readGeoJson(input) {
  const lists = [];
  for await (const batch of jsonObjects(input)) {
    for (const { text, line, unended } of batch) {
      let document;
      try {
        document = parseExactly(text);
      } catch (error) {
        throw refusal(input, unended ? CUT_OFF : `this is not valid JSON: ${messageOf(error)}`, CUT_OFF_HINT, line);
      }
      const features = valueAt(document, "type") === "Feature" ? [document] : valueAt(document, "features");
      if (!Array.isArray(features)) {
        const hint = `It starts: ${text.slice(0, 200).replace(/\s+/g, " ")}`;
        throw refusal(input, "this JSON is no GeoJSON Feature or FeatureCollection", hint, line);
      }
      const crs = valueAt(document, "crs");
      const project = projectionOf(input, crs ? spell(valueAt(crs, "properties.name") ?? crs) : "CRS84", 'its "crs"');
      lists.push(features.map((feature) => featureOf(feature, project, input)));
    }
  }
  return lists.flat();
}
function featureOf(feature, project, { optionsAt }) {
  if (!isObject(feature) || !("geometry" in feature)) return { attributes: /* @__PURE__ */ new Map(), fault: "this is no feature" };
  const own = Object.entries(isObject(feature.properties) ? feature.properties : {});
  const id = "id" in feature && !own.some(([name]) => /^id$/i.test(name)) ? [["id", feature.id]] : [];
  return {
    attributes: new Map([...id, ...own].map(([name, value]) => [name, value === null ? null : spell(value)])),
    // Long numbers were kept as texts, which a position must not be.
    ...spellGeometry(
      isObject(feature.geometry) ? parseNumbers(feature.geometry) : feature.geometry,
      project,
      optionsAt
    )
  };
}
function parseNumbers(geometry) {
  return JSON.parse(spell(geometry).replace(/-?Infinity|NaN/g, "null"));
}

// node_modules/shpjs/lib/index.js
var import_proj42 = __toESM(require_proj4_src(), 1);

// node_modules/but-unzip/index.node.min.mjs
import { inflateRaw as U } from "zlib";
import { promisify as v } from "util";
var p = v(U);
var u = new TextDecoder();

// node_modules/shpjs/lib/combine.js
var URL = globalThis.URL;

// node_modules/shpjs/lib/parseShp.js
function isClockWise(array) {
  let sum = 0;
  let i = 1;
  const len = array.length;
  let prev, cur;
  const bbox = [array[0][0], array[0][1], array[0][0], array[0][1]];
  while (i < len) {
    prev = cur || array[0];
    cur = array[i];
    sum += (cur[0] - prev[0]) * (cur[1] + prev[1]);
    i++;
    if (cur[0] < bbox[0]) {
      bbox[0] = cur[0];
    }
    if (cur[1] < bbox[1]) {
      bbox[1] = cur[1];
    }
    if (cur[0] > bbox[2]) {
      bbox[2] = cur[0];
    }
    if (cur[1] > bbox[3]) {
      bbox[3] = cur[1];
    }
  }
  return {
    ring: array,
    clockWise: sum > 0,
    bbox,
    children: []
  };
}
function contains(outer, inner) {
  if (outer.bbox[0] > inner.bbox[0]) {
    return false;
  }
  if (outer.bbox[1] > inner.bbox[1]) {
    return false;
  }
  if (outer.bbox[2] < inner.bbox[2]) {
    return false;
  }
  if (outer.bbox[3] < inner.bbox[3]) {
    return false;
  }
  return true;
}
function handleRings(rings, reversed = false) {
  const outers = [];
  const inners = [];
  for (const ring of rings) {
    const proccessed = isClockWise(ring);
    if (proccessed.clockWise !== reversed) {
      outers.push(proccessed);
    } else {
      inners.push(proccessed);
    }
  }
  const orphens = [];
  for (const inner of inners) {
    let candidate;
    for (const outer of outers) {
      if (contains(outer, inner)) {
        if (!candidate) {
          candidate = outer;
        } else {
          if (contains(candidate, outer)) {
            candidate = outer;
          }
        }
      }
    }
    if (candidate) {
      candidate.children.push(inner.ring);
    } else {
      orphens.push(inner);
    }
  }
  if (reversed) {
    return {
      outers,
      orphens
    };
  }
  if (orphens.length && !reversed) {
    const otherPosibility = handleRings(rings, true);
    if (otherPosibility.orphens.length === 0) {
      const out2 = [];
      for (const outer of otherPosibility.outers) {
        out2.push([outer.ring.toReversed()].concat(outer.children.map((item) => item.toReversed())));
      }
      return out2;
    }
  }
  const out = [];
  for (const outer of outers) {
    out.push([outer.ring].concat(outer.children));
  }
  return out;
}
ParseShp.prototype.parsePoint = function(data) {
  return {
    type: "Point",
    coordinates: this.parseCoord(data, 0)
  };
};
ParseShp.prototype.parseZPoint = function(data) {
  const pointXY = this.parsePoint(data);
  pointXY.coordinates.push(data.getFloat64(16, true));
  return pointXY;
};
ParseShp.prototype.parsePointArray = function(data, offset, num) {
  const out = [];
  let done = 0;
  while (done < num) {
    out.push(this.parseCoord(data, offset));
    offset += 16;
    done++;
  }
  return out;
};
ParseShp.prototype.parseZPointArray = function(data, zOffset, num, coordinates) {
  let i = 0;
  while (i < num) {
    coordinates[i].push(data.getFloat64(zOffset, true));
    i++;
    zOffset += 8;
  }
  return coordinates;
};
ParseShp.prototype.parseArrayGroup = function(data, offset, partOffset, num, tot) {
  const out = [];
  let done = 0;
  let curNum;
  let nextNum = 0;
  let pointNumber;
  while (done < num) {
    done++;
    partOffset += 4;
    curNum = nextNum;
    if (done === num) {
      nextNum = tot;
    } else {
      nextNum = data.getInt32(partOffset, true);
    }
    pointNumber = nextNum - curNum;
    if (!pointNumber) {
      continue;
    }
    out.push(this.parsePointArray(data, offset, pointNumber));
    offset += pointNumber << 4;
  }
  return out;
};
ParseShp.prototype.parseZArrayGroup = function(data, zOffset, num, coordinates) {
  let i = 0;
  while (i < num) {
    coordinates[i] = this.parseZPointArray(data, zOffset, coordinates[i].length, coordinates[i]);
    zOffset += coordinates[i].length << 3;
    i++;
  }
  return coordinates;
};
ParseShp.prototype.parseMultiPoint = function(data) {
  const out = {};
  const num = data.getInt32(32, true);
  if (!num) {
    return null;
  }
  const mins = this.parseCoord(data, 0);
  const maxs = this.parseCoord(data, 16);
  out.bbox = [
    mins[0],
    mins[1],
    maxs[0],
    maxs[1]
  ];
  const offset = 36;
  if (num === 1) {
    out.type = "Point";
    out.coordinates = this.parseCoord(data, offset);
  } else {
    out.type = "MultiPoint";
    out.coordinates = this.parsePointArray(data, offset, num);
  }
  return out;
};
ParseShp.prototype.parseZMultiPoint = function(data) {
  const geoJson = this.parseMultiPoint(data);
  if (!geoJson) {
    return null;
  }
  let num;
  if (geoJson.type === "Point") {
    geoJson.coordinates.push(data.getFloat64(72, true));
    return geoJson;
  } else {
    num = geoJson.coordinates.length;
  }
  const zOffset = 52 + (num << 4);
  geoJson.coordinates = this.parseZPointArray(data, zOffset, num, geoJson.coordinates);
  return geoJson;
};
ParseShp.prototype.parsePolyline = function(data) {
  const out = {};
  const numParts = data.getInt32(32, true);
  if (!numParts) {
    return null;
  }
  const mins = this.parseCoord(data, 0);
  const maxs = this.parseCoord(data, 16);
  out.bbox = [
    mins[0],
    mins[1],
    maxs[0],
    maxs[1]
  ];
  const num = data.getInt32(36, true);
  let offset, partOffset;
  if (numParts === 1) {
    out.type = "LineString";
    offset = 44;
    out.coordinates = this.parsePointArray(data, offset, num);
  } else {
    out.type = "MultiLineString";
    offset = 40 + (numParts << 2);
    partOffset = 40;
    out.coordinates = this.parseArrayGroup(data, offset, partOffset, numParts, num);
  }
  return out;
};
ParseShp.prototype.parseZPolyline = function(data) {
  const geoJson = this.parsePolyline(data);
  if (!geoJson) {
    return null;
  }
  const num = geoJson.coordinates.length;
  let zOffset;
  if (geoJson.type === "LineString") {
    zOffset = 60 + (num << 4);
    geoJson.coordinates = this.parseZPointArray(data, zOffset, num, geoJson.coordinates);
    return geoJson;
  } else {
    const totalPoints = geoJson.coordinates.reduce(function(a, v2) {
      return a + v2.length;
    }, 0);
    zOffset = 56 + (totalPoints << 4) + (num << 2);
    geoJson.coordinates = this.parseZArrayGroup(data, zOffset, num, geoJson.coordinates);
    return geoJson;
  }
};
ParseShp.prototype.polyFuncs = function(out) {
  if (!out) {
    return out;
  }
  if (out.type === "LineString") {
    out.type = "Polygon";
    out.coordinates = [out.coordinates];
    return out;
  } else {
    out.coordinates = handleRings(out.coordinates);
    if (out.coordinates.length === 1) {
      out.type = "Polygon";
      out.coordinates = out.coordinates[0];
      return out;
    } else {
      out.type = "MultiPolygon";
      return out;
    }
  }
};
ParseShp.prototype.parsePolygon = function(data) {
  return this.polyFuncs(this.parsePolyline(data));
};
ParseShp.prototype.parseZPolygon = function(data) {
  return this.polyFuncs(this.parseZPolyline(data));
};
var shpFuncObj = {
  1: "parsePoint",
  3: "parsePolyline",
  5: "parsePolygon",
  8: "parseMultiPoint",
  11: "parseZPoint",
  13: "parseZPolyline",
  15: "parseZPolygon",
  18: "parseZMultiPoint"
};
function makeParseCoord(trans) {
  if (trans) {
    return function(data, offset) {
      const args = [data.getFloat64(offset, true), data.getFloat64(offset + 8, true)];
      return trans.inverse(args);
    };
  } else {
    return function(data, offset) {
      return [data.getFloat64(offset, true), data.getFloat64(offset + 8, true)];
    };
  }
}
function ParseShp(buffer, trans) {
  if (!(this instanceof ParseShp)) {
    return new ParseShp(buffer, trans);
  }
  this.buffer = buffer;
  this.headers = this.parseHeader();
  this.shpFuncs(trans);
  this.rows = this.getRows();
}
ParseShp.prototype.shpFuncs = function(tran) {
  let num = this.headers.shpCode;
  if (num > 20) {
    num -= 20;
  }
  if (!(num in shpFuncObj)) {
    throw new Error(`I don't know shp type "${num}"`);
  }
  this.parseFunc = this[shpFuncObj[num]];
  this.parseCoord = makeParseCoord(tran);
};
ParseShp.prototype.getShpCode = function() {
  return this.parseHeader().shpCode;
};
ParseShp.prototype.parseHeader = function() {
  const view = this.buffer;
  return {
    length: view.getInt32(6 << 2) << 1,
    version: view.getInt32(7 << 2, true),
    shpCode: view.getInt32(8 << 2, true),
    bbox: [
      view.getFloat64(9 << 2, true),
      view.getFloat64(11 << 2, true),
      view.getFloat64(13 << 2, true),
      view.getFloat64(15 << 2, true)
    ]
  };
};
ParseShp.prototype.getRows = function() {
  let offset = 100;
  const len = this.buffer.byteLength - 8;
  const out = [];
  let current;
  while (offset <= len) {
    current = this.getRow(offset);
    if (!current) {
      break;
    }
    offset += 8;
    offset += current.len;
    if (current.type) {
      out.push(this.parseFunc(current.data));
    } else {
      out.push(null);
    }
  }
  return out;
};
ParseShp.prototype.getRow = function(offset) {
  const id = this.buffer.getInt32(offset);
  const len = this.buffer.getInt32(offset + 4) << 1;
  if (len === 0) {
    return {
      id,
      len,
      type: 0
    };
  }
  if (offset + len + 8 > this.buffer.byteLength) {
    return;
  }
  return {
    id,
    len,
    data: new DataView(this.buffer.buffer, this.buffer.byteOffset + offset + 12, len - 4),
    type: this.buffer.getInt32(offset + 8, true)
  };
};
function parseShp_default(buffer, trans) {
  return new ParseShp(buffer, trans).rows;
}

// node_modules/shpjs/lib/index.js
var URL2 = globalThis.URL;
var txtDecoder = new TextDecoder();
var toString = (possibleString) => {
  if (!possibleString) {
    return;
  }
  if (typeof possibleString === "string") {
    return possibleString;
  }
  if (isArrayBuffer(possibleString) || ArrayBuffer.isView(possibleString) || isDataView(possibleString)) {
    return txtDecoder.decode(possibleString);
  }
};
var toDataView = (b) => {
  if (!b) {
    throw new Error("forgot to pass buffer");
  }
  if (isDataView(b)) {
    return b;
  }
  if (isArrayBuffer(b)) {
    return new DataView(b);
  }
  if (isArrayBuffer(b.buffer)) {
    return new DataView(b.buffer, b.byteOffset, b.byteLength);
  }
  throw new Error("invalid buffer like object");
};
function isArrayBuffer(subject) {
  return subject instanceof globalThis.ArrayBuffer || Object.prototype.toString.call(subject) === "[object ArrayBuffer]";
}
function isDataView(subject) {
  return subject instanceof globalThis.DataView || Object.prototype.toString.call(subject) === "[object DataView]";
}
var _parseShp = function(shp, prj) {
  shp = toDataView(shp);
  prj = toString(prj);
  if (typeof prj === "string") {
    try {
      prj = (0, import_proj42.default)(prj);
    } catch (e) {
      prj = false;
    }
  }
  return parseShp_default(shp, prj);
};

// runner/sources/shapes/dbf.ts
import { isUtf8 } from "node:buffer";
var [HEADER_BYTES, FIELD_BYTES, END_OF_FIELDS, DELETED] = [32, 32, 13, 42];
function readDbf(input, name, dbf, codePage) {
  const damaged = () => refusal(input, `${name} is cut off or damaged`, CUT_OFF_HINT);
  if (dbf.length <= HEADER_BYTES) throw damaged();
  const [count, start, length] = [dbf.readUInt32LE(4), dbf.readUInt16LE(8), dbf.readUInt16LE(10)];
  const end = start + count * length;
  if (dbf.length < end) throw damaged();
  const decode = decoderFor(input, name, dbf.subarray(start, end), codePage);
  const fields = [];
  for (let at = HEADER_BYTES; at + FIELD_BYTES <= start && dbf[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    const [from, [label = ""]] = [fields.at(-1)?.to ?? 1, decode(dbf.subarray(at, at + 11)).split("\0")];
    fields.push({
      name: label,
      type: dbf.toString("latin1", at + 11, at + 12),
      from,
      to: from + dbf.readUInt8(at + 16)
    });
  }
  if ((fields.at(-1)?.to ?? 1) !== length) throw damaged();
  const binary = fields.find(({ type }) => !"CNFDL".includes(type));
  if (binary) {
    throw refusal(input, `field ${quoted(binary.name)} of ${name} is not stored as text`, "Save the file as GeoJSON.");
  }
  const records = Array.from({ length: count }, (_, i) => {
    const record = dbf.subarray(start + i * length);
    if (record[0] === DELETED) return void 0;
    return new Map(
      fields.map((field) => [field.name, valueOf(decode(record.subarray(field.from, field.to)), field.type)])
    );
  });
  return { names: fields.map((field) => field.name), records };
}
function valueOf(padded, type) {
  const text = padded.replaceAll("\0", " ").trim();
  if (text === "" || type !== "C" && /^(\*+|\?)$/.test(text) || type === "D" && /^0+$/.test(text)) return null;
  return type === "D" ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3") : text;
}
function decoderFor(input, name, records, codePage) {
  const named = codePage?.trim().replace(/^65001$/, "utf-8").replace(/^8859-?(\d+)$/, "iso-8859-$1").replace(/^(?:ansi |cp)?(\d+)$/i, "windows-$1");
  const isMisnamed = !!named && !/^utf-?8$/i.test(named) && looksUtf8(records);
  const encoding = input.options.encoding ?? (!isMisnamed && named || (isUtf8(records) ? "utf-8" : void 0));
  const hint = `If accents come out wrong, set \`encoding\` ${input.optionsAt}.`;
  if (isMisnamed && input.options.encoding === void 0) {
    const message = `${name} is read as UTF-8, which its texts are, though its .cpg file says ${quoted(codePage?.trim() ?? "")}`;
    input.warn({ message, place: { file: input.file }, hint });
  }
  if (encoding === void 0) {
    input.warn({ message: `${name} is not UTF-8, and is read as Windows-1252`, place: { file: input.file }, hint });
  }
  return (bytes) => {
    try {
      return new TextDecoder(encoding ?? "windows-1252", { fatal: true }).decode(bytes, { stream: true });
    } catch {
      throw refusal(input, `${name} cannot be read as ${encoding}`, `Set \`encoding\` ${input.optionsAt}.`);
    }
  };
}

// runner/sources/shapes/shapefile.ts
var [HEADER_BYTES2, FILE_CODE] = [100, 9994];
var POLYGON_TYPES = /* @__PURE__ */ new Set([5, 15, 25]);
function readShapefile(input) {
  return withZip(input, async (members) => {
    const shp = onlyShapefile(input, chosenMembers(input, members));
    const beside = (ending) => members.find(({ name }) => name.toLowerCase() === shp.name.toLowerCase().replace(/shp$/, ending));
    const [dbf, prj, cpg] = ["dbf", "prj", "cpg"].map(beside);
    if (!dbf) throw refusal(input, `${shp.name} has no .dbf file beside it`, "Zip all the files of the shapefile.");
    if (!prj && input.options.projection === void 0) {
      const hint = `Add that file to the archive, or set \`projection\` ${input.optionsAt}.`;
      throw refusal(input, `${shp.name} has no .prj file beside it, so its projection is unknown`, hint);
    }
    const project = projectionOf(input, String(await prj?.whole() ?? ""), prj?.name ?? "");
    const { names, records } = readDbf(input, dbf.name, await dbf.whole(), (await cpg?.whole())?.toString());
    const shapes = readShapes(input, shp.name, await shp.whole());
    if (shapes.length !== records.length) {
      const sizes = `${shp.name} has ${plural(shapes.length, "shape")}, and ${dbf.name} has ${plural(records.length, "record")}`;
      throw refusal(input, sizes, CUT_OFF_HINT);
    }
    const features = shapes.flatMap(({ geometry, fault }, i) => {
      const attributes = records[i];
      const shape = fault ? { fault } : spellGeometry(geometry, project, input.optionsAt);
      return attributes ? [{ attributes, number: i + 1, ...shape }] : [];
    });
    return { names, features };
  });
}
function onlyShapefile(input, members) {
  const shapefiles = members.filter(({ name }) => /\.shp$/i.test(name));
  const [shp, another] = shapefiles;
  if (shp && !another) return shp;
  const names = listSome(shapefiles.map(({ name }) => name));
  throw refusal(
    input,
    `the archive holds several shapefiles: ${names}`,
    `Set \`member\` ${input.optionsAt} to one of them.`
  );
}
function readShapes(input, name, shp) {
  try {
    if (shp.length < HEADER_BYTES2 || shp.readInt32BE(0) !== FILE_CODE) throw new Error("it does not start as one");
    const length = shp.readUInt32BE(24) * 2;
    if (shp.length < length) throw new Error("it is shorter than its header says");
    const points = [];
    let at = HEADER_BYTES2;
    for (; at < length; at += 8 + shp.readUInt32BE(at + 4) * 2) {
      const isPolygon = shp.readUInt32BE(at + 4) > 0 && POLYGON_TYPES.has(shp.readInt32LE(at + 8));
      points.push(isPolygon ? shp.readInt32LE(at + 48) : void 0);
    }
    if (at !== length) throw new Error("its last record runs past its end");
    return _parseShp(shp.subarray(0, length)).map((geometry, i) => {
      const whole = points[i] === void 0 || points[i] === countPositions(geometry);
      return whole ? { geometry } : { geometry, fault: "its shape has a hole that lies in none of its outlines" };
    });
  } catch (error) {
    throw refusal(input, `${name} is not a whole shapefile: ${messageOf(error)}`, CUT_OFF_HINT);
  }
}

// runner/sources/shapes/table.ts
var GEOMETRY = "geometry";
async function shapesTable(input, wanted) {
  const { names, features } = /\.zip$/i.test(input.file) ? await readShapefile(input) : withNames(await readGeoJson(input), wanted);
  const own = names.filter((name) => nameKey(name) !== GEOMETRY);
  const rows = features.map(({ attributes, geometry, ...rest }) => ({
    ...rest,
    values: [...own.map((name) => attributes.get(name)), geometry]
  }));
  return {
    names: [...own, GEOMETRY],
    padded: false,
    decimalPoint: "always",
    async *rows() {
      yield rows;
    }
  };
}
function withNames(features, wanted) {
  const names = features.length > 0 ? features.flatMap(({ attributes }) => [...attributes.keys()]) : wanted.map(({ name }) => name);
  return { names: [...new Set(names)], features };
}
export {
  shapesTable
};
