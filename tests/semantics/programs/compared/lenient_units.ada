--  Library units that GNAT 12 and 14 accept against the RM, beside those that they refuse.
package Predefined renames Standard;  -- warning: illegal-library-unit 10.1.1(14)

package Stamps with Preelaborate is
   function Now return Integer with Import;
   type Stamp is record
      Time : Integer := Now;
   end record;
   type Stamps is array (1 .. 2) of Stamp;
   type Letter is record
      Sent : Stamp;
   end record;
   type Parcel (Is_Sent : Boolean := True) is record
      case Is_Sent is
         when True => Time : Integer := Now;
         when False => null;
      end case;
   end record;
end Stamps;

with Stamps;
package Post with Preelaborate is
   One    : Stamps.Stamp;  -- error: illegal-elaboration 10.2.1(9)
   Two    : Stamps.Stamps;  -- error: illegal-elaboration 10.2.1(9)
   Letter : Stamps.Letter;  -- warning: illegal-elaboration 10.2.1(9)
   Parcel : Stamps.Parcel;  -- warning: illegal-elaboration 10.2.1(9)
end Post;
